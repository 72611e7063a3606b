# The functions of a polynomial, against a search through all divisors, states or points.
fn monics(n, F) = [poly(k) for k in size(F)^n..2*size(F)^n - 1]
fn divisors_of(f, F) = [g for n in 0..degree(f) for g in monics(n, F) if f % g == 0]
fn slow_period(f) {
  k = 1
  while (x^k - 1) % f != 0 { k = k + 1 }
  return k
}
fn state_period(s, f, limit) {
  t = s
  for k in 1..limit {
    t = x*t % f
    if t == s { return k }
  }
  return 0
}
fn slow_lengths(f, F) {
  count = size(F)^degree(f)
  periods = [state_period(poly(k), f, count) for k in 0..count - 1]
  return [[n, len([1 for p in periods if p == n])/n] for n in sort(unique(periods)) if n > 0]
}
fn holds(f, F) {
  all_divisors = divisors_of(f, F)
  primes = [g for g in all_divisors if len(divisors_of(g, F)) == 2]
  S = splitting_field(f)
  return all([
    is_irreducible(f) == (len(all_divisors) == 2),
    [g for g, e in factor(f)] == primes and product(factor(f)) == f,
    radical(f) == product(primes) and is_squarefree(f) == (f == product(primes)),
    product(squarefree(f)) == f and product([g for g, e in squarefree(f)]) == radical(f),
    all([g == product([p for p in primes if degree(p) == d]) for g, d in distinct_degree(radical(f))]),
    roots(f) == [a for a in F if f(a) == 0] and has_root(f) == (roots(f) != []),
    len(roots(f, S)) == degree(radical(f)) and size(S) == size(F)^lcm([degree(p) for p in primes]),
    is_square(f) == any([g^2 == f for g in all_divisors]) and sqrt(f^2) == f,
    ideals(F[x]/(f)) == all_divisors,
    f(0) == 0 or period(f) == slow_period(f),
    is_primitive(f) == (f(0) != 0 and slow_period(f) == size(F)^degree(f) - 1),
    cycle_lengths(f) == slow_lengths(f, F),
    len(kernel(berlekamp_matrix(f) - identity(degree(f)))) == len(primes),
    charpoly(companion(f)) == f and minpoly(companion(f)) == f,
    f(0) == 0 or order(companion(f)) == period(f),
    sum(terms(f)) == f and len(terms(f)) == weight(f) and poly(coeffs(f)) == f and poly(int(f)) == f,
    reciprocal(f) == poly(coeffs(f), order="asc"),
    derivative(f) == sum([k*coeff(f, k)*x^(k - 1) for k in 1..degree(f)]),
  ])
}
sizes = [[GF(2), 6], [GF(3), 4], [GF(4), 3], [GF(5), 2], [GF(9), 1]]
[[f for n in 1..top for f in monics(n, F) if not holds(f, F)] over F for F, top in sizes]
#=> [[], [], [], [], []]

fn found(n, F) {
  irreducibles = [f for f in monics(n, F) if is_irreducible(f, method="trial")]
  primitives = [f for f in irreducibles if is_primitive(f)]
  return all([
    irreducible_polys(n) == irreducibles and irreducible_poly(n) == irreducibles[0],
    primitive_polys(n) == primitives and primitive_poly(n) == primitives[0],
    count_irreducible(n) == len(irreducibles) and count_primitive(n) == len(primitives),
    all([irreducible_polys(n, terms=k) == [f for f in irreducibles if weight(f) == k] for k in 1..n + 1]),
    all([primitive_polys(n, terms=k) == [f for f in primitives if weight(f) == k] for k in 1..n + 1]),
  ])
}
[[n for n in 1..top if not found(n, F)] over F for F, top in [[GF(2), 9], [GF(3), 6], [GF(4), 5], [GF(5), 5], [GF(8), 4], [GF(9), 3], [GF(16), 2]]]
#=> [[], [], [], [], [], [], []]

fn first_by_trying(n, F) {
  for number in size(F)^n..2*size(F)^n {
    if is_irreducible(poly(number)) { return poly(number) }
  }
}
[[n for n in 2..14 if irreducible_poly(n) != first_by_trying(n, F)] over F for F in [GF(8), GF(9), GF(16), GF(25), GF(27), GF(32)]]
#=> [[], [], [], [], [], []]

# The search passes over these families, which must then be reducible.
any([is_irreducible(x^n + a*x^2 + b*x + c) over F for F in [GF(2), GF(4), GF(8)] for n in [8, 16] for a in F for b in F for c in F])
#=> false
any([is_irreducible(x^n + a*x^k + b) over F for F in [GF(4), GF(8)] for n in [8, 24] for k in 1..n - 1 for a in F for b in F])
#=> false
is_irreducible(irreducible_poly(8)) over GF(2^16)
#=> true
any([is_irreducible(x^n + a*x + b) over F for F, n in [[GF(16), 16], [GF(3), 9], [GF(27), 9], [GF(25), 25]] for a in F for b in F])
#=> false

fn pair_holds(f, g, F) {
  points = unique([random(F) for k in 0..5])
  short = f % product([x - a for a in points])
  return all([
    gcd(f, g)*lcm(f, g) == monic(f*g),
    crt([x % f, x % g], [f, g]) == x % lcm(f, g),
    all([compose(f, g) % (x - a) == f(g(a)) for a in points]),
    resultant(f, g) == lc(f)^degree(g)*det(g(companion(f))),
    interpolate(points, f(points)) == short,
    product([cyclotomic(d) for d in divisors(60)]) == x^60 - 1,
  ])
}
all([pair_holds(random_poly(1 + k), random_poly(4), F) over F for F in [GF(2), GF(5), GF(9), GF(2^70), GF(2^89 - 1)] for k in 0..9])
#=> true
all([sort(concat([0], [k for c in cosets(n) for k in c if k > 0])) == 0..n - 1 and len(cosets(n)) == len(factor(x^n - 1)) for n in 1..60 if n % 2 == 1])
#=> true
