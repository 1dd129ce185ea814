"""How one quantity comes about, to be shown with an answer that a student did not find."""

from tracer.core.schedule import Schedule


def explain_quantity(schedule: Schedule, quantity: str) -> str:
    """In symbols and numbers alone, for a quantity such as `finish 3`. Empty if it is no sum."""
    instance = schedule.instance
    name, _space, argument = quantity.partition(" ")
    if name == "total" and argument in ("alpha", "beta", "gamma"):
        durations = getattr(instance, argument)
        return f"{' + '.join(map(str, durations))} = {sum(durations)}"
    if quantity == "length":
        name, argument = "U", str(instance.n)
    if not argument.isdecimal():
        return ""
    number = int(argument)
    if name in ("V", "L"):
        return "; ".join(f"{row} = {' '.join(map(str, getattr(schedule, row)))}" for row in "VL")
    if name in ("U", "done"):
        k = number if name == "U" else schedule.L.index(number) + 1
        job, _processor, ready, free, gamma, end = schedule.turn(k)
        return f"max(U, V({k})) + γ{job} = max({free}, {ready}) + {gamma} = {end}"
    k = instance.order.index(number) + 1
    job, _processor, ready, free, beta, end = schedule.placement(k)
    alphas = " + ".join(str(instance.alpha[job - 1]) for job in instance.order[:k])
    start = f"A({k})" if k <= instance.m else f"max(V({k - instance.m}), A({k}))"
    times = str(ready) if k <= instance.m else f"max({free}, {ready})"
    return {
        "A": f"A({k}) = {alphas} = {ready}",
        "start": f"{start} = {times} = {end - beta}",
        "finish": f"{start} + β{job} = {times} + {beta} = {end}",
    }.get(name, "")
