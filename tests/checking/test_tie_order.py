"""The trace that `g` opens must give the sheet's own right entries."""

from hypothesis import given
from hypothesis import strategies as st

from tests.shops import instances
from tracer import Instance
from tracer.checking.answer import Answer, Cell, RowName
from tracer.checking.report import check_answer, step_index
from tracer.core.time import Time
from tracer.views.sheet_layout import solved_value


def sheet_with_any_ties(shop, chance):
    """An independent solution, which settles each tie by a toss."""
    free, finish, processor, A = {}, {}, {}, 0
    for k, job in enumerate(shop.order, 1):
        A += shop.alpha[job - 1]
        earliest = [number for number, time in free.items() if time == min(free.values())]
        number = processor[job] = k if k <= shop.m else chance.choice(earliest)
        free[number] = finish[job] = max(A, free.get(number, 0)) + shop.beta[job - 1]
    L = sorted(finish, key=lambda job: (finish[job], chance.random()))
    U = [0]
    for job in L:
        U.append(max(U[-1], finish[job]) + shop.gamma[job - 1])
    return {"processor": [processor[job] for job in sorted(processor)], "L": L, "U": U[1:]}


@given(instances(), st.randoms(use_true_random=False), st.sampled_from([0, 0.3, 0.7]))
def test_the_trace_gives_every_entry_of_a_right_sheet(shop, chance, share_left_blank):
    rows = {}
    for field, row in sheet_with_any_ties(shop, chance).items():
        rows[field] = [None if chance.random() < share_left_blank else Time(x) for x in row]
    rows["finish"] = [Time(1)] + [None] * (shop.n - 1)  # so that it is not blank
    report = check_answer(shop, Answer.of(**rows), explain=False)
    timeline = report.timeline()
    for entry in report.entries:
        if entry.given is not None and entry.field != "finish":
            step = timeline[step_index(shop, entry.cell)]
            subject = step.operation or step.handover
            shown = {"L": step.L[entry.position - 1 :][:1], "U": (step.U,)}
            shown["processor"] = subject and (subject.processor,)
            assert shown[entry.field] == (entry.given,)
            assert solved_value(timeline.schedule, entry.cell) == entry.given


def test_a_round_is_followed_when_the_cell_is_in_it():
    shop = Instance(2, [1, 1, 3], [4, 3, 1], [1, 2, 3])  # jobs 1 and 2 finish at 5
    report = check_answer(shop, Answer({RowName("L", 2): (Time(2), Time(1))}))
    cell = Cell("L", 1, 2)
    step = report.timeline(cell)[step_index(shop, cell)]
    assert (step.L, step.handover.processor) == ((2, 1), 2)
