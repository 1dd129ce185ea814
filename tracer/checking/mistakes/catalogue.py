"""Lists the known mistakes and notations. To add one, add its definition to MISTAKES."""

from collections.abc import Callable, Sequence

from tracer.checking.mistakes.decisions import (
    ARRIVAL,
    FINISH,
    HANDOVER,
    JOB_IN_L,
    NEW_U,
    NEXT_IN_V,
    PROCESSOR,
    SHOWN_IN_L,
    TURN,
    FinishInputs,
    HandoverInputs,
    NewUInputs,
    NextInVInputs,
    Number,
    PlacedJob,
    TurnInputs,
    earliest_entries,
    first_free_entries,
)
from tracer.checking.mistakes.definition import FaultyRule, Mistake
from tracer.checking.mistakes.notations import Offset, Renaming, Reordering
from tracer.checking.mistakes.replay import replay_stage_2
from tracer.checking.mistakes.sheet_values import INTERPRETATION, SheetValues
from tracer.language import N_


def _always_first_entry(inputs: HandoverInputs) -> list[PlacedJob]:
    return earliest_entries(inputs.placed) if inputs.p >= 1 else first_free_entries(inputs)


def _round_robin(inputs: HandoverInputs) -> list[PlacedJob]:
    number = len(inputs.placed) % inputs.m + 1
    ran_on_it = [entry for entry in inputs.placed if entry.processor == number]
    return ran_on_it[-1:] if ran_on_it and inputs.p >= 1 else first_free_entries(inputs)


def _any_idle(inputs: HandoverInputs) -> list[PlacedJob]:
    right = first_free_entries(inputs)
    idle = [entry for entry in inputs.unused if entry.job and entry.finish <= inputs.ready]
    return [entry for entry in idle if entry not in right] + right


def _alpha_after_waiting(inputs: FinishInputs) -> tuple[Number, ...]:
    if inputs.free < inputs.ready:
        return inputs.ready, inputs.beta
    return inputs.free, inputs.alpha, inputs.beta


def _in_launch_order(inputs: NextInVInputs) -> list[PlacedJob]:
    if not inputs.is_last_sort:
        return earliest_entries(inputs.waiting)
    return [next(entry for entry in inputs.placed if entry in inputs.waiting)]


def _last_job_left_last(inputs: NextInVInputs) -> list[PlacedJob]:
    is_never_sorted = len(inputs.placed) <= inputs.m  # step 1 places every job
    if not inputs.is_last_sort or is_never_sorted:
        return _in_launch_order(inputs)
    others = [entry for entry in inputs.waiting if entry != inputs.placed[-1]]
    return earliest_entries(others or inputs.waiting)


def _without_last_gamma(inputs: TurnInputs) -> tuple[Number, Number]:
    return inputs.ready, (0 if inputs.k == inputs.n else inputs.gamma)


def _without_last_turn(inputs: NewUInputs) -> tuple[Number, ...]:
    return (inputs.free,) if inputs.k == inputs.n else NEW_U.right_rule(inputs)


def _latest_entries(inputs: NextInVInputs) -> list[PlacedJob]:
    latest = max(inputs.waiting).finish
    return [entry for entry in inputs.waiting if entry.finish == latest]


def _places(order: Sequence[int]) -> list[int]:
    """The place of job 1, 2, … in this order."""
    return sorted(range(1, len(order) + 1), key=lambda place: order[place - 1])


def _places_on_stage_3(sheet: SheetValues) -> list[int]:
    """By the sheet's own L, if that is whole. The length alone stays where it is."""
    if sheet.row("U").count(None) >= sheet.data.n - 1:
        return sorted(sheet.data.order)
    L = [int(job or 0) for job in sheet.row("L")]
    if sorted(L) != sorted(sheet.data.order):
        L = [entry.job for entry in replay_stage_2(sheet.data).sorted_entries]
    return _places(L)


def _reading(read: Callable[[SheetValues], SheetValues]) -> FaultyRule[SheetValues]:
    return FaultyRule(INTERPRETATION, read)


_STAGE_1_TIMES = N_("Job {job} enters stage 1 at {before}, and stays there for α = {alpha}.")
_STAGE_2_TIMES = N_("Job {job} leaves stage 1 at {ready}, and the processor is free at {free}.")
_STAGE_3_TIMES = N_("Job {job} leaves stage 2 at {ready}, and stage 3 is free at {free}.")
_WHO_IS_FIRST = N_(
    "Job {right_job} leaves stage 2 at {right_finish}, and job {taken_job} only at {taken_finish}."
)
_OWN_GAMMA = N_("L({k}) is job {job}, with γ = {gamma}.")
_LAST_GAMMA = N_("The last job on stage 3 is job {job}, with γ = {gamma}.")
_FOLLOWS = N_("Job {job} follows job {previous}.")
_L_IN_LAUNCH_ORDER = FaultyRule(
    JOB_IN_L,
    lambda inputs: inputs.launched,
    N_("V = {ready} belongs to job {job}, with γ = {gamma}, not to job {launched}."),
)

MISTAKES = [
    # Stage 1
    Mistake(
        "order-ignored",
        "oversight",
        N_("the launch order π not used"),
        N_("Launch the jobs in the order π that is given, not as 1, 2, 3, …"),
        [_reading(lambda sheet: sheet.with_data(order=tuple(sorted(sheet.data.order))))],
        needs_order=True,
    ),
    Mistake(
        "order-inverted",
        "misreading",
        N_("π read as the place of each job"),
        N_("π lists the jobs as they are launched: its first number is the job that goes first."),
        [_reading(lambda sheet: sheet.with_data(order=tuple(_places(sheet.data.order))))],
        needs_order=True,
    ),
    Mistake(
        "rows-swapped",
        "misreading",
        N_("two rows of the data exchanged"),
        N_("α is the time on stage 1, β on stage 2, and γ on stage 3."),
        [
            _reading(lambda sheet: sheet.with_data(alpha=sheet.data.gamma, gamma=sheet.data.alpha)),
            _reading(lambda sheet: sheet.with_data(alpha=sheet.data.beta, beta=sheet.data.alpha)),
            _reading(lambda sheet: sheet.with_data(beta=sheet.data.gamma, gamma=sheet.data.beta)),
        ],
    ),
    Mistake(
        "wrong-m",
        "misreading",
        N_("another number of processors used"),
        N_("Stage 2 has m processors, so exactly the first m jobs find one that is new."),
        [
            _reading(lambda sheet: sheet.with_data(m=sheet.data.m + 1)),
            _reading(lambda sheet: sheet.with_data(m=max(sheet.data.m - 1, 1))),
            _reading(lambda sheet: sheet.with_data(m=1 if sheet.data.m > 2 else sheet.data.m)),
        ],
    ),
    Mistake(
        "alpha-not-summed",
        "formula",
        N_("α not summed"),
        N_("Stage 1 runs the jobs one after another, so A is the sum of every α so far."),
        [FaultyRule(ARRIVAL, lambda inputs: inputs.alpha, _STAGE_1_TIMES)],
    ),
    Mistake(
        "sum-one-behind",
        "formula",
        N_("the job's own α left out of A"),
        N_("A is the time at which the job leaves stage 1, so its own α is in the sum."),
        [FaultyRule(ARRIVAL, lambda inputs: inputs.before, _STAGE_1_TIMES)],
    ),
    # The choice of a processor
    Mistake(
        "always-first",
        "formula",
        N_("V(1) taken in every round"),
        N_("The article's text says V(1), but take the first unused entry, V(p)."),
        [
            FaultyRule(
                HANDOVER,
                _always_first_entry,
                N_(
                    "When job {job} comes, V(1) = {taken_finish} is used: its processor has a new"
                    " job. The next one frees at {right_finish}."
                ),
            )
        ],
    ),
    Mistake(
        "round-robin",
        "formula",
        N_("processors given out in turn"),
        N_("A job takes the processor that frees first, whatever its number."),
        [
            FaultyRule(
                HANDOVER,
                _round_robin,
                N_(
                    "In turn, job {job} would get processor {taken_processor}, after job"
                    " {taken_job}, which ends at {taken_finish}. Another processor is free at"
                    " {right_finish}."
                ),
            ),
            FaultyRule(PROCESSOR, lambda inputs: inputs.in_turn, _FOLLOWS, can_be_certain=False),
        ],
    ),
    Mistake(
        "any-idle-processor",
        "formula",
        N_("not the processor that was idle longest"),
        N_("Of several idle processors, take the one idle longest. The times stay the same."),
        [
            FaultyRule(
                HANDOVER,
                _any_idle,
                N_(
                    "When job {job} comes, the processor of job {taken_job} has been idle since"
                    " {taken_finish}, and another since {right_finish}."
                ),
            )
        ],
    ),
    Mistake(
        "job-as-processor",
        "formula",
        N_("L(p) used as a processor number"),
        N_("The article's text calls L(p) a processor, but it is a job. Take the one that ran it."),
        [FaultyRule(PROCESSOR, lambda inputs: inputs.previous, _FOLLOWS)],
    ),
    # The finish time
    Mistake(
        "no-wait-for-job",
        "formula",
        N_("stage 2 did not wait for the job"),
        N_("The processor cannot start a job that has not come. Take the later of the two times."),
        [FaultyRule(FINISH, lambda inputs: (inputs.free, inputs.beta), _STAGE_2_TIMES)],
    ),
    Mistake(
        "no-wait-for-processor",
        "formula",
        N_("the job did not wait for a processor"),
        N_("A job cannot start while every processor is busy. Take the later of the two times."),
        [FaultyRule(FINISH, lambda inputs: (inputs.ready, inputs.beta), _STAGE_2_TIMES)],
    ),
    Mistake(
        "alpha-added-again",
        "formula",
        N_("α added again after V(p)"),
        N_("α is spent on stage 1, and is in A already. Add only β to the later of V(p) and A."),
        [
            FaultyRule(FINISH, _alpha_after_waiting, _STAGE_2_TIMES),
            FaultyRule(
                FINISH,
                lambda inputs: (max(inputs.free, inputs.ready), inputs.alpha, inputs.beta),
                _STAGE_2_TIMES,
            ),
            FaultyRule(
                FINISH, lambda inputs: (inputs.free, inputs.alpha, inputs.beta), _STAGE_2_TIMES
            ),
        ],
    ),
    Mistake(
        "beta-of-previous-job",
        "formula",
        N_("β of job L(p) taken"),
        N_("Job L(p) only frees the processor. Add the β of the new job."),
        [
            FaultyRule(
                FINISH,
                lambda inputs: (max(inputs.free, inputs.ready), inputs.previous_beta),
                N_(
                    "Job {job} has β = {beta}. It follows job {previous}, with β = {previous_beta}."
                ),
            )
        ],
    ),
    # The sort
    Mistake(
        "l-not-swapped",
        "method",
        N_("L not swapped with V"),
        N_("Swap L whenever you swap V, so that each time keeps its job."),
        [
            _L_IN_LAUNCH_ORDER,
            FaultyRule(
                PROCESSOR, lambda inputs: inputs.in_turn, _FOLLOWS, implies=_L_IN_LAUNCH_ORDER
            ),
        ],
    ),
    Mistake(
        "sorted-descending",
        "method",
        N_("V sorted downwards"),
        N_("Sort V upwards: the earliest time goes first."),
        [FaultyRule(NEXT_IN_V, _latest_entries, _WHO_IS_FIRST)],
    ),
    Mistake(
        "no-final-sort",
        "oversight",
        N_("no last sort"),
        N_("The article's text goes straight to step 5, but the last job must be sorted in first."),
        [FaultyRule(NEXT_IN_V, _last_job_left_last, _WHO_IS_FIRST)],
    ),
    # Stage 3
    Mistake(
        "stage3-in-launch-order",
        "method",
        N_("stage 3 run in launch order"),
        N_("Stage 3 takes the jobs as they leave stage 2: in the order Π, not π."),
        [
            FaultyRule(
                TURN,
                lambda inputs: (inputs.launched_ready, inputs.launched_gamma),
                N_("Job {job} leaves stage 2 at {ready}, and job {launched} at {launched_ready}."),
            ),
            FaultyRule(NEXT_IN_V, _in_launch_order, _WHO_IS_FIRST),
        ],
    ),
    Mistake(
        "no-idle",
        "formula",
        N_("stage 3 did not wait for the job"),
        N_("Stage 3 cannot start a job that has not come. Take the later of U and V."),
        [FaultyRule(NEW_U, lambda inputs: (inputs.free, inputs.gamma), _STAGE_3_TIMES)],
    ),
    Mistake(
        "no-queue",
        "formula",
        N_("the job did not wait for stage 3"),
        N_("A job cannot start while stage 3 is busy. Take the later of U and V."),
        [FaultyRule(NEW_U, lambda inputs: (inputs.ready, inputs.gamma), _STAGE_3_TIMES)],
    ),
    Mistake(
        "min-for-max",
        "formula",
        N_("the earlier time used in place of the later"),
        N_("A job starts when both it and the processor are ready, so take the later time."),
        [
            FaultyRule(
                FINISH, lambda inputs: (min(inputs.free, inputs.ready), inputs.beta), _STAGE_2_TIMES
            ),
            FaultyRule(
                NEW_U, lambda inputs: (min(inputs.free, inputs.ready), inputs.gamma), _STAGE_3_TIMES
            ),
        ],
        includes=("no-wait-for-job", "no-wait-for-processor", "no-idle", "no-queue"),
    ),
    Mistake(
        "gamma-by-position",
        "formula",
        N_("γ taken by position"),
        N_("After the sort, column k holds job L(k). Take the γ of that job, not of column k."),
        [
            FaultyRule(TURN, lambda inputs: (inputs.ready, inputs.column_gamma), _OWN_GAMMA),
            FaultyRule(TURN, lambda inputs: (inputs.ready, inputs.launched_gamma), _OWN_GAMMA),
        ],
    ),
    Mistake(
        "last-gamma-left-out",
        "oversight",
        N_("the last γ left out"),
        N_("The schedule ends when the last job leaves stage 3, so its γ is added too."),
        [
            FaultyRule(TURN, _without_last_gamma, _LAST_GAMMA),
            FaultyRule(NEW_U, _without_last_turn, _LAST_GAMMA),
        ],
    ),
    # Notations
    Mistake(
        "start-times",
        "notation",
        N_("start times written for finish times"),
        N_("A finish time is when the job leaves stage 2: its start plus its β."),
        [_reading(Offset("finish", lambda data, job: data.beta[job]))],
    ),
    Mistake(
        "finish-in-launch-order",
        "notation",
        N_("finish times listed in another order"),
        N_(
            "Each finish time and processor goes under its own job. A file lists the jobs by"
            " number, and the Check screen in launch order."
        ),
        [
            _reading(Reordering(("finish", "processor"), lambda sheet: sheet.data.order)),
            _reading(Reordering(("finish",), lambda sheet: sheet.data.order)),
        ],
        needs_order=True,
    ),
    Mistake(
        "u-by-job",
        "notation",
        N_("U listed by job number"),
        N_("Each U goes under its entry of V, in the order in which the jobs pass stage 3."),
        [_reading(Reordering(("U",), _places_on_stage_3))],
    ),
    Mistake(
        "processors-from-0",
        "notation",
        N_("processors counted from 0"),
        N_("Here, as in the article, processors count from 1."),
        [_reading(Offset("processor", lambda _data, _job: 1))],
    ),
    Mistake(
        "l-holds-processors",
        "notation",
        N_("processors written in L"),
        N_("L holds the number of each job, which steps 5 and 6 need to find its γ."),
        [FaultyRule(SHOWN_IN_L, lambda inputs: inputs.processor)],
    ),
    Mistake(
        "l-holds-positions",
        "notation",
        N_("places in π written in L"),
        N_("L holds the number of each job, not its place in the launch order."),
        [_reading(Renaming("L", lambda data: data.order))],
        needs_order=True,
    ),
]
MISTAKES_BY_ID = {mistake.id: mistake for mistake in MISTAKES}
MISTAKES_BY_RULE = {rule: mistake for mistake in MISTAKES for rule in mistake.rules}
