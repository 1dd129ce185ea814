"""Track a student's pass through a lesson: the open page, each task's credit, and saving."""

from collections.abc import Iterable
from random import randrange

from tracer.checking.answer import Cell
from tracer.checking.mistakes.catalogue import MISTAKES_BY_ID
from tracer.checking.mistakes.definition import Mistake
from tracer.checking.report import Report
from tracer.course.lessons.catalogue import LessonSummary
from tracer.course.lessons.lesson import Lesson, Task
from tracer.course.lessons.progress import LessonRecord, Progress, ResumeState

_SEED_LIMIT = 10**9


def mistake_that_fails(report: Report) -> Mistake | None:
    """Carrying errors is right for a mark, and wrong for a pass."""
    certain = (MISTAKES_BY_ID[cause.id] for cause in report.causes if cause.certain)
    return next((mistake for mistake in certain if mistake.is_of_the_method), None)


class Playthrough:
    """Page 0 is the opening, pages 1 to n are the tasks, and then comes the score."""

    def __init__(self, lesson: Lesson, key: str, progress: Progress) -> None:
        self.lesson, self.key, self.progress = lesson, key, progress
        record = progress.record(key)
        if record.resume.edition != lesson.edition:  # its task numbers are out of date
            record = LessonRecord()
        self.is_resumed = record.task > 0
        self.credit_caps = dict(record.resume.worth)
        self.wrong_cells = dict(record.resume.wrong)
        self.mistake = MISTAKES_BY_ID.get(record.resume.mistake)  # it fails the attempt
        self.page = min(record.task, len(lesson.tasks))
        self.credits = dict(record.credits)

    @staticmethod
    def start(summary: LessonSummary, progress: Progress) -> "Playthrough":
        """A resumed lesson keeps its random seed, and a new attempt gets a new one."""
        record = progress.record(summary.key)
        seed = record.resume.seed if record.task else randrange(_SEED_LIMIT)
        return Playthrough(summary.read(seed), summary.key, progress)

    def reload(self, lesson: Lesson) -> None:
        """Its file has been edited. The same page stays open, if it is still there."""
        self.lesson, self.page = lesson, min(self.page, len(lesson.tasks) + 1)

    @property
    def task(self) -> Task | None:
        """The task on the open page."""
        if 1 <= self.page <= len(self.lesson.tasks):
            return self.lesson.tasks[self.page - 1]
        return None

    @property
    def unfinished_pages(self) -> list[int]:
        """The pages whose task is not done."""
        pages = range(1, len(self.lesson.tasks) + 1)
        return [page for page in pages if str(page) not in self.credits]

    @property
    def score(self) -> float:
        """The mean credit of the questions. Reading and watching count for nothing."""
        questions = [page for page, task in enumerate(self.lesson.tasks, 1) if task.is_question]
        if not questions:
            return 1.0
        return sum(self.credits.get(str(page), 0) for page in questions) / len(questions)

    @property
    def best_score(self) -> float:
        return self.progress.record(self.key).score

    @property
    def is_in_progress(self) -> bool:
        return self.progress.record(self.key).task > 0

    def record_wrong(self, cells: Iterable[Cell], page: int) -> int:
        """The number of cells of that page's sheet that were ever marked wrong."""
        known = self.wrong_cells.get(str(page), [])
        names = sorted(
            {*known, *(f"{cell.field} {cell.position} {cell.M or ''}" for cell in cells)}
        )
        if names != known:
            self.wrong_cells[str(page)] = names
            if self.unfinished_pages:
                self._save(resume_at=max(self.page, 1))
        return len(names)

    def hand_in(self, report: Report) -> None:
        self.mistake = self.mistake or mistake_that_fails(report)

    def cap_credit(self, cap: float) -> None:
        """Cap the open task's credit after help. Leaving and returning does not lift the cap."""
        page = str(self.page)
        if page not in self.credits and cap < self.credit_caps.get(page, 1):
            self.credit_caps[page] = cap
            self._save(resume_at=self.page)

    def complete_task(self, credit: float) -> None:
        """Record the open task's credit. Only the first counts, as the answer is then known."""
        page = str(self.page)
        if self.task:
            self.credits.setdefault(page, min(credit, self.credit_caps.get(page, 1)))
            self._save(resume_at=self.page + 1)

    def turn_page(self, offset: int) -> bool:
        """Move by `offset` pages. Past the score, open a skipped task or else return False."""
        page = max(self.page + offset, 0)
        if page > len(self.lesson.tasks) + 1:
            if not self.unfinished_pages:
                return False
            page = self.unfinished_pages[0]
        self.page = page
        if self.task and self.unfinished_pages:  # so that the seed survives, however the app exits
            self._save(resume_at=page)
        return True

    def close(self) -> None:
        if self.unfinished_pages and self.page > 0:
            self._save(resume_at=self.page)

    def _save(self, resume_at: int) -> None:
        mistake = self.mistake.id if self.mistake else ""
        if self.unfinished_pages:
            caps, wrong = dict(self.credit_caps), dict(self.wrong_cells)
            resume = ResumeState(self.lesson.edition, self.lesson.seed, caps, wrong, mistake)
            record = LessonRecord(task=resume_at, credits=dict(self.credits), resume=resume)
        else:  # a finished lesson opens afresh the next time
            record = LessonRecord(done=True, score=self.score, failed_by=mistake)
        self.progress.save(self.key, record)
