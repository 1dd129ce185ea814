import random

from tracer import Instance


def balanced(n, m, seed):
    """β is m times longer than α and γ on average, so no stage is the bottleneck in advance."""
    chance = random.Random(f"{n} {m} {seed}")
    return Instance(m, *([chance.randint(1, top) for _ in range(n)] for top in (20, 20 * m, 20)))
