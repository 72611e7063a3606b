(x^3 + x + 1)/(x + 1)
(x + 1)^-1 mod x^2 + 1
1/3 mod 6
x^-1
field F = GF(2)[x]/(x^4 + x^2 + 1)
field F = GF(42)
field F = Z/15
0x1B + 5
period(x^3 + x)
factor(x^2 + 1) over Z/4
f = x^2 + 1; factor(f) over GF(3)
field F = GF(16); field K<a> = GF(2)[x]/(x^4 + x^3 + 1); a + u
F(16)
log(u, u^3)
sqrt(3 mod 7)
crt([1, 2], [4, 6])
inv([1, 1; 1, 1])
[1, 0; 0, 1]*[1, 0, 1]
decode(bch(15, 7), [1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0])
x^(10^13)
