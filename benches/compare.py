#!/usr/bin/env python3
"""Time gfcalc, NTL (or M4RI), FLINT and PARI/GP on the same inputs, and print a Markdown table.

    apt-get install g++ libntl-dev libgf2x-dev libm4ri-dev pari-gp && pip install python-flint
    cargo build --release && python3 benches/compare.py [TEXT]

With TEXT, only the rows whose title contains it run. Each time is the best of a few runs on one thread.
A peer that takes over a minute is left out of its row. All must agree on a summary of the result.
"""

import importlib
import json
import random
import subprocess
import sys
import timeit
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
PEERS = ROOT / "target" / "peers"
AES = 0x11B
PATIENCE = 60

Measure = tuple[float, int] | None  # seconds, and the summary of the result


@dataclass
class Job:
    title: str
    operation: str
    p: int
    sizes: tuple[int, ...] = ()
    repeats: int = 3
    extension: int = 0
    sparse: tuple[int, ...] = ()  # the exponents of a binary polynomial that is not random

    @cached_property
    def rows(self) -> list[list[int]]:
        """The rows of a square matrix, or monic polynomials with the lowest coefficient first."""
        source, q = random.Random(self.title), 256 if self.extension else self.p
        if self.operation == "rank":
            return [[source.randrange(q) for _ in range(self.sizes[0])] for _ in range(self.sizes[0])]
        rows = [[source.randrange(q) for _ in range(degree)] + [1] for degree in self.sizes]
        if self.sparse:
            rows.insert(1, [int(k in self.sparse) for k in range(self.sparse[0] + 1)])
        return rows


JOBS = [
    Job("GF(2): product, 2^15 bits", "multiply", 2, (2**15 - 1, 2**15 - 1), 50),
    Job("GF(2): product, 10^6 bits", "multiply", 2, (10**6, 10**6), 5),
    Job("GF(2): product, 10^7 bits", "multiply", 2, (10**7, 10**7)),
    Job("GF(2): quotient, degree 10^6 by 10", "divide", 2, (10**6, 10), 5),
    Job("GF(2): quotient, degree 10^6 by 500,000", "divide", 2, (10**6, 500_000)),
    Job("GF(2): gcd, degree 200,000", "gcd", 2, (200_000, 200_000)),
    Job("GF(2): factor, degree 2,000", "factor", 2, (2000,), 5),
    Job("GF(2): factor, degree 10,000", "factor", 2, (10_000,), 2),
    Job("GF(2): test x^9689 + x^84 + 1", "irreducible", 2, sparse=(9689, 84, 0)),
    Job("GF(2^571): power", "power", 2, (570, 570), 20, sparse=(571, 10, 5, 2, 0)),
    Job("GF(2): rank, 4,096 square", "rank", 2, (4096,)),
    Job("GF(2^8): factor, degree 500", "factor", 2, (500,), 2, extension=AES),
    Job("GF(3): factor, degree 2,000", "factor", 3, (2000,), 2),
    Job("GF(65521): rank, 1,000 square", "rank", 65521, (1000,)),
    Job("60-bit p: product, degree 100,000", "multiply", 2**60 - 93, (10**5, 10**5), 5),
    Job("60-bit p: gcd, degree 20,000", "gcd", 2**60 - 93, (20_000, 20_000)),
    Job("60-bit p: factor, degree 1,000", "factor", 2**60 - 93, (1000,), 2),
    Job("255-bit p: factor, degree 200", "factor", 2**255 - 19, (200,), 2),
    Job("1279-bit p: factor, degree 30", "factor", 2**1279 - 1, (30,), 2),
    Job("loop: all products in GF(2^8)", "products", 2, repeats=5, extension=AES),
    Job("loop: factor all of degree 16 over GF(2)", "factor all", 2),
]


def output(command: list[str], text: str) -> str | None:
    try:
        return subprocess.run(command, input=text, text=True, capture_output=True, timeout=PATIENCE, check=True).stdout
    except subprocess.TimeoutExpired:
        return None


def literal(job: Job, row: list[int], from_list: str, from_bits: str) -> str:
    if job.p == 2 and not job.extension:
        return from_bits.format(hex(int("".join(map(str, reversed(row))), 2)))
    return from_list.format(row[::-1])


def gfcalc(job: Job) -> Measure:
    lines = [f"over GF(2)[x]/({job.extension:#x})" if job.extension else f"over GF({job.p})"]
    lines.append(f"f = [{', '.join(literal(job, row, 'poly({})', 'poly({})') for row in job.rows)}]")
    prepare, timed, summary = {
        "multiply": ("", "f[0]*f[1]", "degree(r)"),
        "divide": ("", "f[0]//f[1]", "degree(r)"),
        "gcd": ("", "gcd(f[0], f[1])", "degree(r)"),
        "factor": ("", "factor(f[0])", "len(r)"),
        "irreducible": ("", "is_irreducible(f[0])", "int(r)"),
        "power": ("field F = GF(2)[x]/(f[1]); a = F(f[0]); e = int(f[2])", "a^e", "weight(r)"),
        "rank": ("A = matrix([coeffs(g, length=len(f)) for g in f])", "rank(A)", "r"),
        "products": (f"E = elements(GF(2)[x]/({AES:#x}))", "[a*b for a in E for b in E]", "len(r)"),
        "factor all": ("", "sum([len(factor(poly(n))) for n in 2^16..2^17 - 1])", "r"),
    }[job.operation]
    script = "\n".join([*lines, prepare, *[f"r = {timed}"] * job.repeats, summary])
    text = output([str(ROOT / "target/release/gfcalc"), "--json", "--threads", "1"], script)
    if text is None:
        return None
    *runs, last = [json.loads(line) for line in text.splitlines()[-job.repeats - 1 :]]
    return min(run["seconds"] for run in runs), int(last["text"])


def ntl(job: Job) -> Measure:
    command = [str(PEERS), job.operation, str(job.p), str(job.extension), str(job.repeats)]
    text = output(command, "".join(" ".join(map(str, row)) + "\n" for row in job.rows)) if job.rows else None
    return (float(text.split()[0]), int(text.split()[1])) if text else None


def flint(job: Job) -> Measure:
    """FLINT has no packed binary polynomials, so GF(2) is left to the others."""
    if not job.rows or (job.p == 2 and not job.extension):
        return None
    library = importlib.import_module("flint")
    f: Any
    if job.extension:
        field = library.fq_default_ctx(modulus=library.fmpz_mod_poly_ctx(2)([AES >> k & 1 for k in range(9)]))
        f = [library.fq_default_poly_ctx(field)([field([c >> k & 1 for k in range(8)]) for c in job.rows[0]])]
    elif job.operation == "rank":
        f = library.nmod_mat(job.rows, job.p)
    else:
        f = [library.nmod_poly(row, job.p) if job.p < 2**64 else library.fmpz_mod_poly_ctx(job.p)(row) for row in job.rows]
    works: dict[str, Callable[[], int]] = {
        "multiply": lambda: (f[0] * f[1]).degree(),
        "gcd": lambda: f[0].gcd(f[1]).degree(),
        "factor": lambda: len(f[0].factor()[1]),
        "rank": lambda: f.rank(),
    }
    return min(timeit.repeat(works[job.operation], number=1, repeat=job.repeats)), works[job.operation]()


def pari(job: Job) -> Measure:
    lines = [f"u = ffgen(Mod(1, 2)*Pol(binary({AES})), 'u); byte = (c -> subst(Pol(binary(c)), x, u) + 0*u);"]
    from_list = "Pol(apply(byte, {}))" if job.extension else f"Mod(1, {job.p})*Pol({{}})"
    lines.append(f"f = [{', '.join(literal(job, row, from_list, 'Mod(1, 2)*Pol(binary({}))') for row in job.rows)}];")
    prepare, timed, summary = {
        "multiply": ("", "f[1]*f[2]", "poldegree(r)"),
        "divide": ("", "f[1]\\f[2]", "poldegree(r)"),
        "gcd": ("", "gcd(f[1], f[2])", "poldegree(r)"),
        "factor": ("", "factor(f[1])", "#r~"),
        "irreducible": ("", "polisirreducible(f[1])", "r"),
        "power": ("a = subst(lift(f[1]), x, ffgen(f[2])); e = subst(lift(f[3]), x, 2);", "a^e", "hammingweight(r.pol)"),
        "rank": (f"A = Mod(1, {job.p})*matconcat([Col(lift(g), -#f) | g <- f]);", "matrank(A)", "r"),
        "products": ("E = apply(byte, [0..255]);", "[a*b | a <- E; b <- E]", "#r"),
        "factor all": ("", "sum(n = 2^16, 2^17 - 1, #factormod(Pol(binary(n)), 2)~)", "r"),
    }[job.operation]
    # Its clock counts milliseconds, so a short job is repeated until it has taken a hundred.
    run = f"t = getwalltime(); k = 0; until(getwalltime() - t >= 100, r = {timed}; k++); (getwalltime() - t)/1000./k"
    lines += [prepare, f'best = vecmin(vector({min(job.repeats, 3)}, i, {run})); printf("%.9f %d", best, {summary});']
    text = output(["gp", "-q", "-f", "-s", "6G", "--default", "nbthreads=1"], "\n".join(lines) + "\n")
    return (float(text.split()[0]), int(text.split()[1])) if text else None


def main() -> None:
    source = ROOT / "benches" / "peers.cpp"
    subprocess.run(["g++", "-O2", "-march=native", source, "-o", PEERS, "-lntl", "-lgf2x", "-lgmp", "-lm4ri", "-pthread"], check=True)
    print("| Job | gfcalc | NTL, M4RI | FLINT | PARI/GP | gfcalc / best |\n|---|--:|--:|--:|--:|--:|")
    for job in (job for job in JOBS if " ".join(sys.argv[1:]) in job.title):
        ours, *peers = measures = [contestant(job) for contestant in (gfcalc, ntl, flint, pari)]
        if ours is None or any(peer[1] != ours[1] for peer in peers if peer):
            sys.exit(f"{job.title}: the results differ: {measures}")
        cells = [f"{float(f'{1000 * measure[0]:.3g}'):,g}" if measure else "" for measure in measures]
        print(f"| {job.title} | {' | '.join(cells)} | {ours[0] / min(peer[0] for peer in peers if peer):.2f} |", flush=True)


if __name__ == "__main__":
    main()
