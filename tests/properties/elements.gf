# The functions of an element, against a search through the whole ring.
field K<w> = GF(4)
field T<v> = K[y]/(y^2 + y + w)
fields = [GF(2), GF(7), GF(13), GF(8), GF(9), GF(25), GF(27), GF(64), T, GF(2)[x]/(x^4 + x^3 + x^2 + x + 1)]
fn nonzero(F) = [a for a in F if a != 0]
fn slow_order(a, F) = min([k for k in 1..size(F) if a^k == 1])
fn frobenius_size(F) = [q for q in subfields(F) if q^degree(F) == size(F)][0]

all([order(a) == slow_order(a, F) and a*inv(a) == 1 for F in fields for a in nonzero(F)])
#=> true
all([primitive_elements(F) == [a for a in nonzero(F) if slow_order(a, F) == size(F) - 1] for F in fields])
#=> true
all([is_primitive(a) == (a in primitive_elements(F)) for F in fields for a in F])
#=> true
all([primitive_element(F) == primitive_elements(F)[0] for F in fields])
#=> true
all([log(b^k, b) == k % order(b) for F in fields for b in nonzero(F) for k in 0..size(F)])
#=> true
all([is_square(a) == any([b^2 == a for b in F]) and sqrt(a^2) == min(a, -a) for F in fields for a in F])
#=> true
all([frobenius(a) == a^frobenius_size(F) for F in fields for a in F])
#=> true
fn images(a, F) = [a^(frobenius_size(F)^k) for k in 0..degree(F) - 1]
all([conjugates(a) == unique(images(a, F)) for F in fields for a in F])
#=> true
all([trace(a) == sum(images(a, F)) and norm(a) == product(images(a, F)) for F in fields for a in F])
#=> true
all([(charpoly(a) == product([x - c for c in images(a, F)])) over F for F in fields for a in F])
#=> true
all([(minpoly(a) == product([x - c for c in conjugates(a)])) over F for F in fields for a in F])
#=> true
# An element is normal when the matrix of its conjugates' conjugates is regular.
all([is_normal(a) == (det([images(c, F) for c in images(a, F)]) != 0) over F for F in fields for a in F])
#=> true
all([subfields(F) == [q for q in divisors(size(F)) if q > 1 and len([a for a in F if a^q == a]) == q] for F in fields])
#=> true
all([add_table(F)[int(a), int(b)] == a + b and mul_table(F)[int(a), int(b)] == a*b for F in [GF(9), Z/6] for a in F for b in F])
#=> true
all([a == primitive_element(F)^k and n == order(a) and m == minpoly(a) for F in fields for k, a, n, m in power_table(F)])
#=> true
fn respects(a, b, F) = embed(a*b, F) == embed(a, F)*embed(b, F) and embed(a + b, F) == embed(a, F) + embed(b, F)
all([respects(a, b, F) for E, F in [[GF(8), GF(64)], [GF(9), GF(81)], [T, GF(256)]] for a in E for b in E])
#=> true

# Orders in rings with zero divisors.
rings = [Z/36, Z/49, GF(2)[x]/(x^6 + x^2), GF(3)[x]/(x^4 + x^3 + x + 1)]
all([order(a) == slow_order(a, R) for R in rings for a in R if any([a*b == 1 for b in R])])
#=> true

# Identities in fields too large to search.
large = [GF(2^127), GF(2^571), GF(2^61 - 1, 2), GF(2^255 - 19), GF(3^50)]
all([sqrt(a^2) in [a, -a] and norm(a*b) == norm(a)*norm(b) for F in large for a, b in [[random(F), random(F)]]])
#=> true
all([a^n == 1 and not any([a^(n/p) == 1 for p, e in factor(n)]) for F in [GF(2^100), GF(3^50)] for a in [random(F)] for n in [order(a)]])
#=> true
