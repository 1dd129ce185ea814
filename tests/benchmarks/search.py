"""Our search beside CP-SAT, one after the other on each instance."""

import time
from collections import namedtuple
from itertools import product
from statistics import geometric_mean

from tests.benchmarks.peer import cp_sat
from tests.benchmarks.shops import balanced, bottleneck, in_step
from tracer import optimize

JOBS = {
    balanced: (8, 10, 12, 15, 20, 50, 100, 200),
    bottleneck: (15, 20, 50),
    in_step: (15, 20, 50),
}
PROCESSORS = (2, 3, 5, 10)
SECONDS = 5
Run = namedtuple("Run", "length proved seconds")


def ours(shop):
    started = time.perf_counter()
    result = optimize(shop, time_limit=SECONDS)
    return Run(int(result.length), result.optimal, time.perf_counter() - started)


def main(seeds):
    cp_sat(balanced(5, 2, 0), SECONDS)  # so that its first call's loading is not counted
    for kind in JOBS:
        compare(kind, seeds)


def compare(kind, seeds):
    print(f"\n{kind.__name__}: {kind.__doc__}")
    print("\n  n   m  seed | ours proved     s | CP-SAT proved     s")
    runs = []
    for n, m, seed in product(JOBS[kind], PROCESSORS, seeds):
        own, peer = ours(kind(n, m, seed)), Run(*cp_sat(kind(n, m, seed), SECONDS))
        if (own.proved and peer.length < own.length) or (peer.proved and own.length < peer.length):
            raise AssertionError(f"a false proof at n={n}, m={m}, seed={seed}")
        cells = (f"{run.length:>5} {run.proved!s:>6} {run.seconds:5.2f}" for run in (own, peer))
        print(f"{n:>3} {m:>3} {seed:>5} |" + " | ".join(cells), flush=True)
        runs.append((n, own, peer))

    print("\n  n  instances  shorter  longer  we proved  CP-SAT proved")
    for size in (*JOBS[kind], "all"):
        pairs = [(own, peer) for n, own, peer in runs if size in (n, "all")]
        counts = (
            len(pairs),
            sum(own.length < peer.length for own, peer in pairs),
            sum(own.length > peer.length for own, peer in pairs),
            sum(own.proved for own, _peer in pairs),
            sum(peer.proved for _own, peer in pairs),
        )
        print("{:>3} {:>10} {:>8} {:>7} {:>10} {:>14}".format(size, *counts))
    ratios = [peer.seconds / own.seconds for _n, own, peer in runs if own.proved and peer.proved]
    print(
        f"\nOn the {len(ratios)} that both proved: {geometric_mean(ratios):.1f}x sooner by"
        f" geometric mean, and later on {sum(ratio < 1 for ratio in ratios)} of them."
    )
