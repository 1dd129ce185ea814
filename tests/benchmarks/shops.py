import random

from tracer import Instance


def balanced(n, m, seed):
    """β is m times longer than α and γ on average, so no stage is the bottleneck in advance."""
    chance = random.Random(f"{n} {m} {seed}")
    return Instance(m, *([chance.randint(1, top) for _ in range(n)] for top in (20, 20 * m, 20)))


def bottleneck(n, m, seed):
    """Durations go up to 99, and stage 2 has half as much work again as the others."""
    chance = random.Random(f"bottleneck {n} {m} {seed}")
    tops = (99, 99 * m * 3 // 2, 99)
    return Instance(m, *([chance.randint(1, top) for _ in range(n)] for top in tops))


def in_step(n, m, seed):
    """β grows with α + γ, so a job that is quick to launch and to end is short on stage 2 too."""
    chance = random.Random(f"in step {n} {m} {seed}")
    alpha, gamma = ([chance.randint(1, 99) for _ in range(n)] for _stage in range(2))
    beta = [m * (a + g) // 2 + chance.randint(0, 20) for a, g in zip(alpha, gamma, strict=True)]
    return Instance(m, alpha, beta, gamma)
