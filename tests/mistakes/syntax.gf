x^2 + * 1
(x + 1]
x + 1)
[1 0 1]
[1 -1]
[1, 0; 1]
1/2x
x/x(x + 1)
2.5*x
f' + 1
f.degree()
n += 1
for k in 1..3: k
if x = 1 { 2 }
else { 3 }
mod = 7
f(t) = t^2
L[0] = 1
return 1
0b102
"never closed
x @ 2
(x + 1
