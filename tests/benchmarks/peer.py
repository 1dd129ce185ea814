"""The shop as a CP-SAT interval model."""

import time

from ortools.sat.python import cp_model


def cp_sat(shop, seconds):
    """The best length, whether it is proved, and the seconds taken, building the model included."""
    started = time.perf_counter()
    durations = shop.ticks[:3]
    horizon = sum(map(sum, durations))
    model = cp_model.CpModel()
    length = model.new_int_var(0, horizon, "length")
    stages = [[], [], []]
    for job in zip(*durations, strict=True):
        ready = 0
        for intervals, duration in zip(stages, job, strict=True):
            start = model.new_int_var(0, horizon, "")
            intervals.append(model.new_fixed_size_interval_var(start, duration, ""))
            model.add(start >= ready)
            ready = start + duration
        model.add(length >= ready)
    model.add_no_overlap(stages[0])
    model.add_cumulative(stages[1], [1] * shop.n, shop.m)
    model.add_no_overlap(stages[2])
    model.minimize(length)
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 2
    solver.parameters.max_time_in_seconds = seconds
    status = solver.solve(model)
    found = status in (cp_model.OPTIMAL, cp_model.FEASIBLE)
    best = round(solver.objective_value) if found else float("inf")
    return best, status == cp_model.OPTIMAL, time.perf_counter() - started
