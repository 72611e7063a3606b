facter(x^2 + 1)
minpoly(u^3)
x2 + 1
y^2 + 1
x = 3
factor
polisirreducible(x^2 + 1)
factor(x^2 + 1, methd="trial")
factor(x^2 + 1, method="berlecamp")
factor(x^2 + 1, method=trial)
xgcd(x)
k = 3; k(x + 1)
format hexadecimal
help minpolly
crc("a", "CRC-33")
