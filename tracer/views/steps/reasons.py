"""Says what each step is for. A symbol is explained by the first reason that needs it."""

from tracer.core.instance import Instance
from tracer.core.step import Step
from tracer.language import _


def step_reason(step: Step, m: int) -> str:
    if step.label == "1":
        return _(
            "Step 1 gives each of the first m jobs a processor of its own. A(k) is when the k-th"
            " job leaves stage 1. The array V lists when jobs leave stage 2, and L says which jobs."
        )
    if step.in_sort:
        return _(
            "Step 2 first sorts V, to show which processor frees first. V(1) is then the earliest"
            " time, whichever job it belongs to. Equal times may go in any order."
        )
    if step.handover:
        return _(
            "After the first m jobs, each reuses a processor. M jobs have one so far. The last m"
            " times in V belong to those that still hold theirs, and p is the position of the"
            " earliest."
        )
    if step.label == "2":
        return _(
            "Jobs can overtake each other on stage 2, and stage 3 takes them as they come. That"
            " order is called Π (pi)."
        )
    if step.label == "3":
        return _(
            "Step 3 writes the job's finish at the end of V, and the job in L. It starts at the"
            " later (max) of V(p) and its arrival A, and takes β. A is the sum of the α's so far."
        )
    if step.label == "4":
        return _(
            "Step 4 adds 1 to M. V({p}) is used up: its processor has a new job. It stays in V only"
            " for stage 3. Steps 2 to 4 repeat for each job, and one last sort follows."
        ).format(p=step.M - m)
    if step.label == "5":
        return _(
            "Steps 5 and 6 take all the jobs through stage 3, in the order of L, each with its own"
            " γ. U is when stage 3 ends the latest of them; row U keeps each value."
        )
    return _(
        "Here k counts the jobs before this one, which end at U. This one arrives at V(k+1),"
        " starts at the later (max) of the two, and takes its own γ. The last U is the length."
    )


def is_first_of_its_kind(step: Step, instance: Instance) -> bool:
    """Of the lines of a sort, only the very first counts."""
    if step.in_sort:
        is_first_sort = step.M == max(min(instance.m, instance.n), 2)
        return is_first_sort and step.label == "2a" and step.I == 1
    if step.label in ("1", "6"):
        return step.k == 1
    if step.label == "4":
        return step.M == instance.m + 1
    return step.p in (1, None)


def sort_legend() -> str:
    return _(
        "I: the position to fill; J: the one looked at; MIN: the least so far; NMIN: its position;"
        " M: the number of entries."
    )


def method_summary() -> list[str]:
    return [
        _("Add up the α's in launch order: each sum A is when a job reaches stage 2."),
        _(
            "There it takes the processor that frees first, starts when both it and the processor"
            " are ready, and finishes β later."
        ),
        _("Keep the finishes sorted in V, with their jobs in L."),
        _(
            "In the order of L, from U = 0, each job makes U the later of U and its V, plus its γ;"
            " the last U is the length."
        ),
    ]


def length_label(step: Step, n: int) -> str:
    if len(step.V) < n:
        return _("Length if no more jobs came:")
    return _("Length (by steps 5 and 6):")


def length_remark() -> str:
    return _("The length shown counts stage 3 too. Steps 5 and 6 will show how.")
