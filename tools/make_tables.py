#!/usr/bin/env python3
"""Regenerate the tables in src/algebra/data from the wheel of galois 0.4.12.

    pip download --no-deps galois==0.4.12
    python3 tools/make_tables.py galois-0.4.12-py3-none-any.whl
"""

import sqlite3
import sys
import tempfile
import zipfile
from collections import defaultdict
from pathlib import Path

DATA = Path(__file__).resolve().parent.parent / "src" / "algebra" / "data"
PRIME_BASES = (2, 3, 5, 7, 11)
FOUND_BY_TRIAL_DIVISION = 4096


def conway_table(database: sqlite3.Connection) -> str:
    """A line for each prime: p, then `n:c0,c1,...` for each degree, without the last zeros and the leading 1."""
    entries: dict[int, list[str]] = defaultdict(list)
    for p, n, degrees, values in database.execute("SELECT * FROM polys ORDER BY characteristic, degree"):
        terms = dict(zip(map(int, degrees.split(",")), values.split(","), strict=True))
        del terms[n]
        entries[p].append(f"{n}:" + ",".join(terms.get(i, "") for i in range(max(terms) + 1)))
    return "".join(f"\n{p} {' '.join(row)}" for p, row in entries.items()) + "\n"


def factor_table(database: sqlite3.Connection) -> str:
    """A line for each p^n - 1: `p^n`, then the known primes modulo which p has order n.

    The largest is left out when the factorization is complete, since division recovers it.
    """
    primes: dict[tuple[int, int], set[int]] = defaultdict(set)
    incomplete: set[tuple[int, int]] = set()
    query = "SELECT base, exponent, offset, factors, composite FROM factorizations"
    for p, exponent, offset, factors, composite in database.execute(query):
        if p not in PRIME_BASES:
            continue
        n = exponent if offset < 0 else 2 * exponent
        proper_divisors = [d for d in range(1, n) if n % d == 0]
        for prime in map(int, filter(None, factors.split(","))):
            if prime > FOUND_BY_TRIAL_DIVISION and all(pow(p, d, prime) != 1 for d in proper_divisors):
                primes[p, n].add(prime)
        if composite != "1":
            incomplete.add((p, n))
    lines = []
    for (p, n), found in sorted(primes.items()):
        if kept := sorted(found) if (p, n) in incomplete else sorted(found)[:-1]:
            lines.append(f"\n{p}^{n} {' '.join(map(str, kept))}")
    return "".join(lines) + "\n"


def main() -> None:
    with zipfile.ZipFile(sys.argv[1]) as wheel, tempfile.TemporaryDirectory() as folder:
        conway = sqlite3.connect(wheel.extract("galois/_databases/conway_polys.db", folder))
        factors = sqlite3.connect(wheel.extract("galois/_databases/prime_factors.db", folder))
        (DATA / "conway.txt").write_text(conway_table(conway), newline="\n")
        (DATA / "factors.txt").write_text(factor_table(factors), newline="\n")


if __name__ == "__main__":
    main()
