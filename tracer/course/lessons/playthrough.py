"""Track a student's pass through a lesson: the open page, each task's credit, and saving."""

from collections.abc import Iterable
from random import randrange

from tracer.checking.answer import Cell
from tracer.checking.mistakes.catalogue import MISTAKES, MISTAKES_BY_ID
from tracer.checking.mistakes.definition import Mistake
from tracer.checking.report import Report
from tracer.course.lessons.catalogue import LessonSummary
from tracer.course.lessons.lesson import Lesson, ReorderTask, Task
from tracer.course.lessons.progress import LessonRecord, Progress, ResumeState

_SEED_LIMIT = 10**9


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
        self.suspected = dict(record.resume.suspected)
        self.mistake = MISTAKES_BY_ID.get(record.resume.mistake)  # it fails the attempt
        self.page = min(record.task, len(lesson.tasks))
        self.credits = dict(record.credits)

    @staticmethod
    def start(summary: LessonSummary, progress: Progress) -> "Playthrough":
        """A resumed lesson keeps its random seed, and a new attempt gets a new one."""
        record = progress.record(summary.key)
        if record.task:
            lesson = summary.read(record.resume.seed, record.resume.revision)
        else:
            lesson = summary.read(randrange(_SEED_LIMIT))
        return Playthrough(lesson, summary.key, progress)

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
    def skipped_question(self) -> int | None:
        """An earlier one on the same numbers, whose answer the open page may show."""
        if self.task and self.page in self.unfinished_pages:
            for page in self.unfinished_pages:
                task = self.lesson.tasks[page - 1]
                has_one_answer = task.is_question and not isinstance(task, ReorderTask)
                if page < self.page and has_one_answer and self._shares_numbers(page):
                    return page
        return None

    def _shares_numbers(self, page: int) -> bool:
        """With the open page."""
        timelines = {number: task.timeline for number, task in enumerate(self.lesson.tasks, 1)}
        return timelines.get(page) is timelines.get(self.page)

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

    def record_marks(self, report: Report, page: int) -> int:
        """Of a sheet that is marked as it is typed. Returns what `record_wrong` does."""
        self._record_causes(report, page)
        wrong = [entry.cell for entry in report.entries if entry.verdict == "wrong"]
        return self.record_wrong(wrong, page)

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
        """Carrying errors is right for a mark, and wrong for a pass.

        One number proves no mistake, but the same cause on another sheet's numbers does.
        """
        others = [
            ids for page, ids in self.suspected.items() if not self._shares_numbers(int(page))
        ]
        proven = [cause for cause in report.causes if cause.certain]
        proven += [cause for cause in report.causes if any(cause.id in ids for ids in others)]
        for mistake in (MISTAKES_BY_ID[cause.id] for cause in proven):
            if mistake.is_of_the_method:
                self.mistake = self.mistake or mistake
        self._record_causes(report, self.page)

    @property
    def rival_mistakes(self) -> list[Mistake]:
        """The others that fit every sheet that the failing mistake fits."""
        if not self.mistake:
            return []
        sheets = [ids for ids in self.suspected.values() if self.mistake.id in ids]
        others = [each for each in MISTAKES if each.is_of_the_method and each != self.mistake]
        return [each for each in others if sheets and all(each.id in ids for ids in sheets)]

    def _record_causes(self, report: Report, page: int) -> None:
        ids = {*self.suspected.get(str(page), []), *(cause.id for cause in report.causes)}
        self.suspected[str(page)] = sorted(ids)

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
            resume.suspected, resume.revision = dict(self.suspected), self.lesson.revision
            record = LessonRecord(task=resume_at, credits=dict(self.credits), resume=resume)
        else:  # a finished lesson opens afresh the next time
            record = LessonRecord(done=True, score=self.score, failed_by=mistake)
        self.progress.save(self.key, record)
