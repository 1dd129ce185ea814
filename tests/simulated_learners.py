"""Simulated students who take a lesson: right at every question, and true to a habit on its sheets.

That is the hardest case for the pass: a real student with the habit would miss questions too.
"""

from tests import simulated_students as students
from tracer import check
from tracer.course.lessons.lesson import SheetTask
from tracer.course.lessons.playthrough import Playthrough
from tracer.course.lessons.progress import LessonRecord


class UnsavedProgress:
    saved = LessonRecord()

    def record(self, key):
        return self.saved

    def save(self, key, record):
        self.saved = record


def take_lesson(lesson, draw_habits, rng):
    """The record of one attempt. `draw_habits` is given each sheet's instance."""
    run = Playthrough(lesson, "key", UnsavedProgress())
    for task in lesson.tasks:
        run.turn_page(1)
        credit = 1
        if isinstance(task, SheetTask):
            instance = task.timeline.instance
            sheet = students.only(students.work(instance, draw_habits(instance), rng), task.rows)
            for cell in task.given:
                sheet[cell.field][cell.position - 1] = None
            report = check(instance, sheet)
            if task.is_exam:
                run.hand_in(report)
                credit = report.earned / report.given
            else:
                credit = 1 - run.record_marks(report, run.page) / report.given
        run.complete_task(credit)
    return run.progress.saved


def with_mistake(lesson, mistake_id, rng):
    """A lesson with no row U does not teach step 6, so its student has the habit elsewhere."""
    has_U = any("U" in task.rows for task in lesson.tasks if isinstance(task, SheetTask))
    ways = [way for way in students.ways_throughout(mistake_id) if has_U or way.place != "step 6"]
    habits = students.Habits(rng.choice(ways))
    return take_lesson(lesson, lambda _instance: habits, rng)


def mistakes_taught_in(summary):
    is_final = summary.id == "11-alone"
    return [id for id in students.KNOWN_MISTAKES if is_final or id in summary.treats]


def with_a_slip_on_each_sheet(lesson, rng):
    def draw_habits(instance):
        kind = rng.choice(["finish", "A", "U", "beta", "gamma"])
        return students.Habits(slip=students.draw_slip(kind, instance, rng))

    return take_lesson(lesson, draw_habits, rng)
