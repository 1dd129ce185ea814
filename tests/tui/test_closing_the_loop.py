"""From a cause to its lesson, to fresh numbers, and to mastery."""

from dataclasses import replace

import pytest

from tests.shops import ARTICLE, LAST_SORT
from tests.tui.driver import answer, in_app, opened
from tracer import Instance
from tracer.checking.answer import Cell
from tracer.checking.feedback.causes import Cause
from tracer.course.lessons.catalogue import bundled_lessons
from tracer.course.lessons.progress import LessonRecord, Progress
from tracer.course.practice.mistake_history import MistakeHistory
from tracer.language import LANGUAGES, set_language

# Every job finds a free processor. The right finishes are 13 26 41 58 77.
ROOMY = Instance(5, [3, 6, 8, 11, 12], [10, 17, 24, 30, 37], [1, 1, 1, 1, 1])
ALPHA_NOT_SUMMED = "finish: 13 23 32 41 49"
RIVALS = "\n7 8 "  # on LAST_SORT: α not summed, or its own α left out


@in_app
async def test_the_lesson_is_offered_only_with_a_cause():
    async with opened(LAST_SORT, "check") as user:
        await user.type("\n7 ")
        assert " h " not in user.footer
        await user.type("8 ")
        assert all(f" {key} " in user.footer for key in "hcg?")


@in_app
async def test_a_key_opens_the_lesson_and_the_sheet_stays():
    async with opened(ROOMY, "check") as user:
        await user.paste(ALPHA_NOT_SUMMED)
        for key in "hр":  # the second time a lesson is open already
            await user.press(key)
            assert user.app.main.pane.player.run.lesson.title == bundled_lessons()[1].title
            await user.press("f4")
            assert "23✗" in user.sees


@in_app
async def test_among_rivals_the_student_chooses_and_a_guess_stays_a_guess():
    async with opened(LAST_SORT, "check") as user:
        await user.type(RIVALS)
        assert MistakeHistory().statuses() == {}
        await user.press("n")
        assert "left out of A (only a guess)" in user.sees
        await user.press("down down enter")
        assert user.app.main.tab == "practice"
        await user.press("escape")
        assert "8✗" in user.sees and user.session.instance == LAST_SORT
        assert MistakeHistory().statuses() == {"sum-one-behind": (False, 0)}


@in_app
async def test_a_key_gives_fresh_numbers_in_practice():
    async with opened(ROOMY, "check") as user:
        await user.paste(ALPHA_NOT_SUMMED)
        await user.press("n up enter")
        assert "Watch out here for: α not summed." in user.reads
        pane = user.app.main.pane
        assert pane.timeline.instance != ROOMY == user.session.instance
        await user.press("e")
        assert user.app.screen is user.app.main
        for _question in range(3):
            await answer(user, pane.question())
        assert "3 of 3" in user.sees and "Mastered: α not summed" in user.reads
        await user.press("enter down enter")
        assert user.app.main.tab == "check" and "✗" in user.sees
        await user.press("f3")
        assert user.app.main.pane.timeline.instance == ROOMY


@in_app
async def test_only_first_answers_that_test_a_mistake_master_it():
    async with opened(ROOMY, "check") as user:
        await user.paste(ALPHA_NOT_SUMMED)
        await user.press("f3")
        await user.type("13\nh26\n")  # the first α is its own sum, and the second had a hint
        await user.press("@restart")
        await user.type("13\n26\n")  # seen before
        assert MistakeHistory().statuses() == {"alpha-not-summed": (True, 0)}
        await user.type("41\n58\n77\n")
        await user.press("f4 f3 @mistakes")  # the sheet is marked again, and that is no new mistake
        assert "✓ Mastered: α not summed." in user.sees


@in_app
async def test_a_wrong_try_is_remembered_and_the_next_instance_tests_it():
    async with opened(LAST_SORT, "practice") as user:
        await user.type("7\n8\n")
        await user.press("@mistakes")
        assert "0/3 α not summed (only a guess)" in user.sees
        await user.press("escape n")
        assert "Watch out here for: α not summed" in user.sees


@in_app
async def test_a_sheet_for_another_order_is_no_mistake():
    async with opened(ROOMY, "check") as user:
        await user.paste("finish: 13 26 41 58 77")
        work = replace(user.session.work, instance=replace(ROOMY, order=(5, 3, 1, 2, 4)))
        user.session.change(work, "data")
        await user.app.main.show_work("check")
        await user.settle()
        assert "✗" in user.sees and MistakeHistory().statuses() == {}


@in_app
async def test_a_lesson_with_a_low_score_is_only_seen():
    for lesson, score in zip(bundled_lessons(), [0.7, 0.4], strict=False):
        Progress().save(lesson.key, LessonRecord(done=True, score=score))
    async with opened(ARTICLE, "lessons") as user:
        assert "✓ 70%" in user.sees and "seen 40%" in user.sees and "Passed: 1 of" in user.sees


def test_check_prints_the_command_for_the_lesson(tracer, folder):
    (folder / "mine.yaml").write_text("finish: [7, 8, 8]", encoding="utf-8")
    assert (
        "The lesson on this: tracer learn 02-running-sum"
        in tracer("check three-jobs mine.yaml").out
    )
    (folder / "mine.yaml").write_text("finish: [7, 10, 8]", encoding="utf-8")
    assert "tracer learn" not in tracer("check three-jobs mine.yaml").out


@pytest.mark.parametrize("language", LANGUAGES)
@in_app
async def test_the_first_and_the_last_page_show_the_mistakes_whole(language):
    set_language(language)
    made = ["no-wait-for-processor", "beta-of-previous-job", "gamma-by-position"]
    MistakeHistory().record_mistakes(Cause(id, True, Cell("U", 1)) for id in made)
    async with opened(ARTICLE, "practice", (40, 24)) as user:
        pane = user.app.main.pane
        assert pane.remark and not await user.cut_off()
        pane.number = len(pane.points)
        pane.redraw()
        assert not await user.cut_off()
        await user.press("@mistakes")
        assert user.sees.count("0/3") == 3 and not await user.cut_off()
