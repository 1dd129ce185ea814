"""A model student with pencil and paper, written from the rules and apart from the checker."""

import random
from decimal import Decimal

from tracer.files.answers import read_answer, to_yaml_tree
from tracer.files.source_location import Origin


def sheet_of(shop, *mistakes, seed=None, slip=None):
    """A whole sheet. Ties break at random given a `seed`; `slip` is a job and its wrong finish."""
    chance = random.Random(seed)
    rank = {job: k if seed is None else chance.random() for k, job in enumerate(shop.order)}
    alpha, beta, gamma = (
        {j + 1: Decimal(x) for j, x in enumerate(column)}
        for column in (shop.alpha, shop.beta, shop.gamma)
    )
    finish, processor, rounds, L = {}, {}, [], []
    for k, job in enumerate(shop.order):
        A = (
            alpha[job]
            if "alpha-not-summed" in mistakes
            else sum(map(alpha.get, shop.order[: k + 1]))
        )
        start, processor[job] = A, k + 1
        if k >= shop.m:
            previous = L[k - shop.m]
            if "always-first" in mistakes:
                previous = L[0]
            if "round-robin" in mistakes:
                previous = shop.order[k - shop.m]
            processor[job] = previous if "job-as-processor" in mistakes else processor[previous]
            start = max(A, finish[previous])
            if "no-wait-for-job" in mistakes:
                start = finish[previous]
            if "no-wait-for-processor" in mistakes:
                start = A
        finish[job] = slip[1] if slip and slip[0] == job else start + beta[job]
        L.append(job)
        if k + 1 >= min(shop.m, shop.n):
            if k + 1 < shop.n or "no-final-sort" not in mistakes:
                used = 0 if slip else max(k + 1 - shop.m, 0)
                L[used:] = sorted(L[used:], key=rank.get)
                L.sort(key=finish.get)
            written = list(shop.order[: k + 1]) if "l-not-swapped" in mistakes else list(L)
            rounds.append({"V": [finish[j] for j in L], "L": written})
    queue = list(zip(rounds[-1]["V"], rounds[-1]["L"], strict=True))
    if "stage3-in-launch-order" in mistakes:
        queue = [(finish[job], job) for job in shop.order]
    U = [queue[0][0] + gamma[queue[0][1]]]
    for ready, job in queue[1:]:
        start = (
            U[-1]
            if "no-idle" in mistakes
            else ready
            if "no-queue" in mistakes
            else max(U[-1], ready)
        )
        U.append(start + gamma[job])
    return {
        "finish": [finish[job] for job in sorted(finish)],
        "processor": [processor[job] for job in sorted(finish)],
        "rounds": rounds,
        "V": list(rounds[-1]["V"]),
        "L": list(rounds[-1]["L"]),
        "U": U,
    }


def only(sheet, *keys):
    return {key: sheet[key] for key in keys}


def with_blanks(value, chance):
    if isinstance(value, dict):
        return {key: with_blanks(item, chance) for key, item in value.items()}
    if isinstance(value, list):
        return [with_blanks(item, chance) for item in value]
    return None if chance.random() < 0.4 else value


def answer_of(shop, sheet):
    return read_answer(to_yaml_tree(sheet), Origin(), shop)
