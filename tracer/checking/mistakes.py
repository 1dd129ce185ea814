"""The known misunderstandings. To add one, add its definition to MISTAKES.

An explanation is filled in from the first operation that the mistake changes: {job}, {processor},
{ready}, {free}, {duration} and {end} as the student had them, and {right_job} and so on.
"""

from typing import NamedTuple

from tracer.checking.replay import Rules
from tracer.language import N_


class Mistake(NamedTuple):
    id: str
    ways: list[Rules]  # how it may show on a sheet
    title: str
    explanation: str


MISTAKES = [
    Mistake(
        "always-first",
        [Rules(follows=lambda now: now.L[0])],
        N_("V(1) taken in every round"),
        N_(
            "For job {job} you took V(1) = {free}, as the article's text says, but that entry is"
            " used: its processor has a new job. Take the first unused one, V(p) = {right_free},"
            " and the job ends at {right_end} on processor {right_processor}."
        ),
    ),
    Mistake(
        "round-robin",
        [Rules(follows=lambda now: now.order[now.p - 1])],
        N_("processors given out in turn"),
        N_(
            "You gave the processors out in turn, so job {job} got processor {processor}, free at"
            " {free}. A job takes the one that frees first: processor {right_processor}, at"
            " {right_free}."
        ),
    ),
    Mistake(
        "job-as-processor",
        [Rules(processor=lambda previous, now, of: previous)],
        N_("L(p) taken for a processor"),
        N_(
            "For job {job} you wrote L(p) = {processor} as the processor, as the article's text"
            " says. L(p) is a job: job {processor} ran on processor {right_processor}, so job"
            " {job} goes there."
        ),
    ),
    Mistake(
        "alpha-not-summed",
        [Rules(arrival=lambda A, alpha: alpha)],
        N_("α not summed"),
        N_(
            "You let job {job} leave stage 1 at {ready}, which is only its own α. Stage 1 runs the"
            " jobs one after another, so add up every α so far: A = {right_ready}."
        ),
    ),
    Mistake(
        "no-wait-for-job",
        [Rules(start_stage_2=lambda free, ready: free)],
        N_("stage 2 did not wait for the job"),
        N_(
            "You started job {job} at V(p) = {free}, but it leaves stage 1 only at A = {ready}."
            " The processor waits for it, so the job ends at {ready} + {duration} = {right_end},"
            " not {end}."
        ),
    ),
    Mistake(
        "no-wait-for-processor",
        [Rules(start_stage_2=lambda free, ready: ready)],
        N_("the job did not wait for a processor"),
        N_(
            "You started job {job} at A = {ready}, but every processor is busy until V(p) = {free}."
            " The job waits, so it ends at {free} + {duration} = {right_end}, not {end}."
        ),
    ),
    Mistake(
        "no-final-sort",
        [Rules(sorts_last_job=False)],
        N_("no last sort"),
        N_(
            "You went to step 5 without the last sort, so stage 3 took job {job}, ready at {ready},"
            " too early. Job {right_job} leaves stage 2 at {right_ready} and goes before it."
        ),
    ),
    Mistake(
        "l-not-swapped",
        [
            Rules(swaps_L=False, processor=lambda previous, now, of: of[now.order[now.p - 1]]),
            Rules(swaps_L=False),
        ],
        N_("L not swapped with V"),
        N_(
            "You sorted V but left L in launch order, so V = {ready} went with job {job} and its"
            " γ = {duration}. That time belongs to job {right_job}, with γ = {right_duration}:"
            " swap L whenever you swap V."
        ),
    ),
    Mistake(
        "stage3-in-launch-order",
        [Rules(sorts_stage_3=False), Rules(sorts_stage_3=False, writes_sorted=False)],
        N_("stage 3 run in launch order"),
        N_(
            "You ran stage 3 in the launch order π, so it took job {job}, ready at {ready}. It"
            " takes the jobs as they leave stage 2, in the order Π, and job {right_job} leaves at"
            " {right_ready}."
        ),
    ),
    Mistake(
        "no-idle",
        [Rules(start_stage_3=lambda U, ready: U)],
        N_("stage 3 did not wait for the job"),
        N_(
            "You added γ of job {job} to U = {free}, but the job leaves stage 2 only at {ready}."
            " Stage 3 waits for it, so U = {ready} + {duration} = {right_end}, not {end}."
        ),
    ),
    Mistake(
        "no-queue",
        [Rules(start_stage_3=lambda U, ready: ready)],
        N_("the job did not wait for stage 3"),
        N_(
            "You started job {job} on stage 3 at {ready}, but stage 3 is busy until U = {free}."
            " The job waits, so U = {free} + {duration} = {right_end}, not {end}."
        ),
    ),
]
MISTAKES_BY_ID = {mistake.id: mistake for mistake in MISTAKES}
