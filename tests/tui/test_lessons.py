from itertools import accumulate

import pytest
from textual._compositor import Compositor

from tests.effort import scaled, slow_but
from tests.shops import ARTICLE
from tests.student import sheet_of
from tests.tui.driver import answer, in_app, opened
from tests.tui.widgets.alone import click_on, screen_lines
from tracer import load, optimize
from tracer.checking.answer import RowName
from tracer.course.lessons.catalogue import bundled_lessons, find_lessons
from tracer.course.lessons.lesson import ChooseTask, PredictTask, ReorderTask, SheetTask, SpotTask
from tracer.course.lessons.progress import Progress
from tracer.files.user_folder import data_folder
from tracer.language import LANGUAGES


def lesson(name, size=(80, 24)):
    lessons, chosen, _notices = find_lessons(name)
    return opened(ARTICLE, "lessons", size, lessons, chosen)


async def assert_fits_in_every_language(user):
    """A quick run takes the languages by turns."""
    for _language in range(scaled(len(LANGUAGES))):
        await user.press("l")
        assert not await user.cut_off(), user.sees


async def skip(user, count):
    await user.press("@skip_task " * count)


async def solve(user, task, pane):
    shop = task.timeline.instance
    if isinstance(task, PredictTask):
        await answer(user, pane.question())
    elif isinstance(task, ChooseTask):
        for number, _option in sorted(enumerate(task.options, 1), key=lambda pair: pair[1].right):
            await user.press("down " * number + "enter")
            await assert_fits_in_every_language(user)
    elif isinstance(task, SheetTask):
        sheet = sheet_of(shop)
        sheet["A"] = list(accumulate(shop.alpha[job - 1] for job in shop.order))
        cells = [cell for row in task.rows for cell in RowName(row).cells(shop)]
        values = [sheet[cell.field][cell.position - 1] for cell in cells if cell not in task.given]
        await user.type("".join(f"{value}\n" for value in values))
        await user.press("enter down enter" if task.is_exam else "")
    elif isinstance(task, SpotTask):
        await user.press("right")
        pane.go_to(pane.attempt.report.first_error.cell)
        await user.press("enter")
    elif isinstance(task, ReorderTask):
        for place, job in enumerate(optimize(shop, time_limit=60).order):
            at = pane.instance.order.index(job)
            await user.press(f"home {'right ' * at} space {'left ' * (at - place)} space")


PLAYS = [(listing.id, width) for listing in bundled_lessons() for width in (40, 74, 80)]


@pytest.mark.parametrize(("name", "width"), slow_but(PLAYS, quick=[("08-last-sort", 40)]))
@in_app
async def test_every_lesson_plays_to_its_end_and_fits(name, width):
    async with lesson(name, (width, 24)) as user:
        player = user.app.main.pane.player
        for _move in range(40):
            await assert_fits_in_every_language(user)
            task = player.run.task
            if task and task.is_question:
                for _hint in task.hints:
                    await user.press("h")
                    await assert_fits_in_every_language(user)
                await solve(user, task, player.pane)
                await assert_fits_in_every_language(user)
            if player.run.page > len(player.run.lesson.tasks):
                break
            await user.press("enter")
        assert "%" in user.sees
    assert Progress().record(name).done


@in_app
async def test_a_lesson_goes_on_where_it_stopped_and_scores_first_tries():
    async with lesson("1") as user:
        await user.press("enter 2 enter enter")
        options = user.app.main.pane.player.pane.options
        await user.press("down " * [option.right for option in options].index(True))
        await user.press("down enter enter")
    async with opened(tab="lessons") as user:
        assert "started" in user.sees and "go straight to lesson 11" in user.sees
        await user.press("enter")
        assert "Task 3 of 5" in user.sees
        await user.type("9\n11\n\n")
        await user.press("1 3 enter enter 1 5 enter enter")
        assert "Score 90%" in user.sees  # four at once, and one at the second try
        await user.press("enter")
        assert "✓ 90%" in user.sees and "▶  2" in user.sees
        await user.press("@reset_progress down enter")
        assert "✓" not in user.sees


@in_app
async def test_skipping_finishes_no_lesson():
    async with lesson("1") as user:
        await skip(user, 6)
        assert "You skipped 5 tasks" in user.sees
    assert not Progress().record("01-shop").done


@in_app
async def test_a_teachers_lesson_runs_even_if_progress_cannot_be_saved(folder):
    text = "format: 1\ntitle: '[b] Мій урок'\ninstance: ties\ntasks:\n- read: if a <b and c> d"
    (folder / "mine.yaml").write_bytes(text.encode("cp1251"))
    data_folder().write_bytes(b"a file in the folder's place")
    async with lesson("mine.yaml") as user:
        assert "[b] Мій урок" in user.sees
        await user.press("enter")
        assert "if a <b and c> d" in user.sees
        await user.press("enter")
        assert "your best is" in user.sees and "not being saved" in user.sees


@in_app
async def test_a_lessons_sheet_keeps_its_typing_and_its_secret(folder):
    async with own_lesson(folder, "{sheet: [finish], hint: [a, b]}") as user:
        await user.type("\n99\n10\n1\n")
        await user.press("escape up enter enter")
        right = sheet_of(shop := user.app.main.pane.player.pane.instance)["finish"]
        working = f"= {right[shop.order[0] - 1]}"
        assert "99✗" in user.sees and working not in user.sees
        await user.type("hh")
        assert working in user.sees and user.app.main.pane.player.pane.max_credit == 1


def own_lesson(folder, task):
    text = f"format: 1\ntitle: T\ninstance: three-jobs\ntasks:\n- {task}"
    (folder / "mine.yaml").write_text(text, encoding="utf-8")
    return lesson("mine.yaml")


CHOICE = "{choose: Q, options: [{text: 11}, {text: 15, right: true}, {text: 13}]}"
REORDER = "{reorder: below length, instance: article}"


@pytest.mark.parametrize(
    ("task", "typed", "score"),
    [
        ("sheet: [finish]", "7\n10\n8\n", 100),
        ("sheet: [finish, U]", "7\n10\n8\n8\n11\n14\n13\n", 83),
        ("predict: step 5", "8\n", 100),
        ("predict: step 5", "h8\n", 50),
        ("predict: step 5", "1\n8\n", 50),
        ("predict: step 5", "1\n2\n3\n", 0),
        ("predict: step 5", "1\n1\n1\n8\n", 50),
        (CHOICE, "15\n", 100),
        (CHOICE, "\n\n2\n\n15\n", 100),
        (CHOICE, "h15\n", 50),
        (CHOICE, "11\n11\n15\n", 50),
        (CHOICE, "11\n13\n15\n", 0),
        ("read: Just words", "", 100),
    ],
)
@in_app
async def test_what_a_task_earns(folder, task, typed, score):
    async with own_lesson(folder, task) as user:
        await user.type(f"\n{typed}\n")
        assert f"Score {score}%" in user.sees


@pytest.mark.parametrize(("keys", "score"), [("", 100), ("h", 50)])
@in_app
async def test_what_a_better_order_earns(folder, keys, score):
    async with own_lesson(folder, REORDER) as user:
        await user.press(f"enter {keys} right space right space enter")
        assert f"Score {score}%" in user.sees


@in_app
async def test_typing_a_value_selects_the_option_that_has_it(folder):
    options = "[{text: 11}, {text: 13}, {text: 15, right: true}]"
    async with own_lesson(folder, f"{{choose: Q, options: {options}}}") as user:
        await user.press("enter")
        assert "▶" not in user.sees
        await user.press("1")
        assert "▶" not in user.sees
        await user.press("5")
        assert "▶ 15" in user.sees
        await user.press("backspace 3")
        assert "▶ 13" in user.sees
        await user.press("down enter enter")
        assert "Score 100%" in user.sees


@pytest.mark.parametrize("size", [(40, 24), (80, 24), (160, 50)])
@in_app
async def test_a_question_stands_next_to_its_chart(size):
    async with lesson("1", size) as user:
        await user.press("enter")
        lines = [line.strip() for line in screen_lines(user)]
        title = next(y for y, line in enumerate(lines) if line.startswith("Schedule"))
        last_option = max(y for y, line in enumerate(lines) if line.startswith("· Car"))
        assert title - last_option <= 3 and "▏1" in lines[title + 1]


@in_app
async def test_the_list_of_lessons_takes_keys_and_clicks():
    async with opened(tab="lessons") as user:
        for keys, pointer in [
            ("up", "▶ 11"),
            ("down down", "▶  2"),
            ("end", "▶ 11"),
            ("home", "▶  1"),
        ]:
            await user.press(keys)
            assert pointer in user.sees and user.sees.count("▶") == 1
        await click_on(user, "Step 2: the minimum")
        assert user.app.main.pane.open_lesson.id == "03-sorting"


@in_app
async def test_an_option_is_clicked_on_its_own_line(folder):
    async with own_lesson(folder, CHOICE) as user:
        await user.press("enter")
        await click_on(user, "· 15")
        assert "15 ✓" in user.sees and "✗" not in user.sees


@in_app
async def test_a_long_question_scrolls_to_the_option_and_to_the_reply(folder):
    question = "Begin " + "word " * 500 + "Finish"
    async with own_lesson(folder, CHOICE.replace("Q", question)) as user:
        await user.press("enter")
        assert "Begin" in user.sees and "PgDn more" in user.footer
        await user.press("down down")
        assert "Finish" in user.sees and "▶ 15" in user.sees
        await user.press("enter")
        assert "Done. Press Enter" in user.sees


@pytest.mark.parametrize(("name", "task"), [("1", 1), ("2", 2), ("9", 1)])
@in_app
async def test_a_page_looks_the_same_when_textual_sends_it_no_resize(name, task, monkeypatch):
    reflow = Compositor.reflow

    def reflow_after_a_size_was_read(compositor, screen, size):
        return reflow(compositor, screen, size)._replace(shown=set(), resized=set())

    async with lesson(name, (120, 30)) as user:
        await skip(user, task)
        await user.look()
        as_usual = user.sees
        await user.press("@previous_task")
        monkeypatch.setattr(Compositor, "reflow", reflow_after_a_size_was_read)
        await skip(user, 1)
        await user.look()
        assert f"Task {task} of" in as_usual
        assert user.sees == as_usual


@in_app
async def test_an_edit_is_shown_at_once_and_an_error_in_place_of_the_task(folder):
    text = "title: T\ninstance: three-jobs\ntasks:\n  - read: One\n  - read: {}\n"
    path = folder / "mine.yaml"
    path.write_text(text.format("Two"), encoding="utf-8")
    lessons, chosen, _notices = find_lessons("mine.yaml")
    async with opened(ARTICLE, "lessons", lessons=lessons, lesson=chosen) as user:
        await user.press("enter enter")
        path.write_text(text.format("Two: three"), encoding="utf-8")
        await user.until(lambda: "line 5: YAML takes the colon" in user.reads)
        await user.until(lambda: user.footer.split() == ["Esc", "lessons", "?", "help"], 2)
        await user.press("enter backspace")
        path.write_text(text.format("Mended"), encoding="utf-8")
        await user.until(lambda: "Mended" in user.sees)
        assert "Task 2 of 2" in user.sees


@in_app
async def test_the_list_offers_a_lesson_on_the_open_instance_and_a_report(folder):
    async with opened(load("three-jobs"), "lessons") as user:
        await user.press("w enter enter end enter")
        assert "Three jobs" in user.sees and "who waits for whom" in user.reads
        await user.press("enter l")
        assert "Работа уходит" in user.reads
    assert "best score" in (folder / "my-lessons.html").read_text("utf-8")


@in_app
async def test_a_mistake_of_method_fails_the_exam_and_leads_to_an_exercise(folder):
    task = "{sheet: [U], exam: true, instance: article}"
    for mistake, is_passed in (("no-queue", False), ("", True)):
        async with own_lesson(folder, task) as user:
            U = sheet_of(ARTICLE, *filter(None, [mistake]))["U"]
            await user.type("\n" + "".join(f"{value}\n" for value in U))
            await user.press("@hand_in down enter enter")
            assert ("does not pass" in user.reads) != is_passed
            assert [record.passed for record in Progress().records.values()] == [is_passed]
            if mistake:
                await assert_fits_in_every_language(user)
                await user.press("enter")
                exercise = user.app.main.pane.player.pane
                assert 1 <= len(exercise.points) <= 3
                while not exercise.is_over:
                    await answer(user, exercise.question())
                await user.press("enter")
                assert user.app.main.pane.player is None


@in_app
async def test_an_edit_of_the_lessons_instance_file_shows_at_once(folder):
    (folder / "data.yaml").write_text("{m: 1, alpha: [1], beta: [2], gamma: [3]}", "utf-8")
    async with own_lesson(folder, "{read: 'It takes {length}.', instance: data.yaml}") as user:
        await user.press("enter")
        assert "It takes 6." in user.sees
        (folder / "data.yaml").write_text("{m: 1, alpha: [1], beta: [2], gamma: [30]}", "utf-8")
        await user.app.main.pane.player.reload_if_edited()
        await user.press("up")
        assert "It takes 33." in user.sees


@in_app
async def test_a_partly_filled_sheet_asks_only_for_its_blanks(folder):
    task = "{sheet: [finish, V], blank: [step 3], instance: three-jobs}"
    async with own_lesson(folder, task) as user:
        await user.press("enter")
        assert "7 8 10" in " ".join(user.sees.split())  # V of the three jobs
        await user.press("home left up down")
        await user.type("9\n")
        await user.type("8\n")
        assert "Done." in user.sees
    assert Progress().records.popitem()[1].score == 0  # its one cell was once wrong


@in_app
async def test_the_solution_of_a_sheet_earns_nothing_and_an_exam_keeps_it_back(folder):
    sheet = "sheet: [finish], instance: three-jobs, hint: [Add., SOLUTION]"
    async with own_lesson(folder, f"{{{sheet}, exam: true}}") as user:
        await user.type("\nhh")
        assert "Add." in user.sees and "SOLUTION" not in user.sees
    Progress().reset()
    async with own_lesson(folder, f"{{{sheet}}}") as user:
        await user.type("\nhh7\n10\n8\n")
        assert "SOLUTION" in user.sees and "Done." in user.sees
    assert Progress().records.popitem()[1].score == 0


@in_app
async def test_a_skipped_question_is_not_answered_by_a_later_task():
    async with lesson("6") as user:
        player = user.app.main.pane.player
        player.run.credits = {"1": 1, "2": 1}
        await skip(user, 4)
        assert "task 3, which you skipped" in user.sees and "Now U" not in user.sees
        await user.press("enter")
        assert player.run.page == 3 and player.run.unfinished_pages[:2] == [3, 4]
