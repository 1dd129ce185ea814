import pytest
from textual._compositor import Compositor

from tests.effort import slow_but
from tests.shops import ARTICLE
from tests.student import sheet_of
from tests.tui.driver import in_app, opened
from tests.tui.widgets.alone import click
from tracer import optimize
from tracer.course.lessons.catalogue import bundled_lessons, find_lessons
from tracer.course.lessons.lesson import ChooseTask, PredictTask, ReorderTask, SheetTask, SpotTask
from tracer.course.lessons.progress import Progress
from tracer.files.user_folder import data_folder
from tracer.language import LANGUAGES, set_language
from tracer.session import Session


def lesson(name, size=(80, 24)):
    lessons, chosen = find_lessons(name)
    return opened(Session(ARTICLE, lessons=lessons, lesson=chosen), "lessons", size)


async def assert_fits_in_every_language(user):
    for language in reversed(LANGUAGES):
        set_language(language)
        user.app.main.pane.redraw()
        lists = user.app.main.query("ChoosePane Choices")
        await user.look()
        assert not any(choices.max_scroll_y for choices in lists)
        assert not user.cut_off


async def skip(user, count):
    for _task in range(count):
        await user.press("ctrl+n" if "Ctrl+B/N" in user.sees else "n")


async def solve(user, task, pane):
    shop = task.timeline.instance
    if isinstance(task, PredictTask):
        await user.type(f"{pane.question().answer}\n")
    elif isinstance(task, ChooseTask):
        for number, _option in sorted(enumerate(task.options, 1), key=lambda pair: pair[1].right):
            await user.type(str(number))
            await assert_fits_in_every_language(user)
    elif isinstance(task, SheetTask):
        sheet = sheet_of(shop)
        await user.type("".join(f"{value}\n" for row in task.rows for value in sheet[row]))
        await user.type("d" if task.is_exam else "")
    elif isinstance(task, SpotTask):
        first = pane.attempt.report.first_error
        pane.grid.go_to(pane.row_numbers()[first.cell.row], first.position - 1)
        await user.press("enter")
    elif isinstance(task, ReorderTask):
        for place, job in enumerate(optimize(shop, time_limit=60).order):
            at = pane.instance.order.index(job)
            await user.press(
                "right " * (at - pane.cursor)
                + "left " * (pane.cursor - at)
                + "ctrl+left " * (at - place)
            )


@pytest.mark.parametrize(
    "listing",
    slow_but(bundled_lessons(), quick=bundled_lessons()[8:11]),
    ids=lambda listing: listing.id,
)
@in_app
async def test_every_lesson_plays_to_its_end_and_fits_80_by_24(listing):
    async with lesson(listing.id) as user:
        assert str(listing.title) in user.sees
        player = user.app.main.pane.player
        for _move in range(200):
            page = player.run.page
            if page > len(player.run.lesson.tasks):
                break
            if page and player.run.lesson.tasks[page - 1].is_question:
                for _hint in player.run.task.hints:
                    await user.press("!")
                    await assert_fits_in_every_language(user)
                await solve(user, player.run.lesson.tasks[page - 1], player.pane)
            if not isinstance(player.run.task, SpotTask):  # a whole report may scroll
                await assert_fits_in_every_language(user)
            await user.press("enter")
        assert "your best is" in user.sees
    assert Progress().record(listing.key).done


@in_app
async def test_a_lesson_goes_on_where_it_stopped_and_scores_first_tries():
    async with lesson("1") as user:
        await user.type("\n2\n3\n")
    async with opened(tab="lessons") as user:
        assert "started" in user.sees
        await user.press("enter")
        assert "3/5" in user.sees
        await user.type("12\n3\n3\n")
        assert "Score 90%" in user.sees  # four at once, and one at the second try
        await user.press("enter")
        assert "✓ 90%" in user.sees and "▶  2" in user.sees
        await user.press("r enter")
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
        await user.look()
        assert "your best is" in user.sees and "not being saved" in user.sees


@in_app
async def test_a_lessons_sheet_keeps_its_typing_and_its_secret():
    async with lesson("2") as user:
        await skip(user, 6)
        await user.type("99\n")
        await user.press("escape enter")
        assert "99✗" in user.sees and "it is 15" not in user.sees
        await user.type("hhhh")
        assert "it is 15" in user.sees  # job 1 is launched third: 4 + 3 + 2 + 6


def own_lesson(folder, task):
    text = f"format: 1\ntitle: T\ninstance: three-jobs\ntasks:\n- {task}"
    (folder / "mine.yaml").write_text(text, encoding="utf-8")
    return lesson("mine.yaml")


CHOICE = "{choose: Q, options: [{text: A}, {text: B, right: true}, {text: C}]}"
REORDER = "{reorder: below length, instance: article}"


@pytest.mark.parametrize(
    ("task", "typed", "score"),
    [
        ("sheet: [finish]", "7\n10\n8\n", 100),
        ("sheet: [finish, U]", "7\n10\n8\n8\n11\n14\n13\n", 83),
        ("predict: step 5", "8\n", 100),
        ("predict: step 5", "!8\n", 50),
        ("predict: step 5", "1\n8\n", 50),
        ("predict: step 5", "1\n1\n1\n", 0),
        (CHOICE, "2", 100),
        (CHOICE, "h2", 50),
        (CHOICE, "112", 50),
        (CHOICE, "132", 0),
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
        await user.press(f"enter {keys} right ctrl+right enter")
        assert f"Score {score}%" in user.sees


async def click_on(user, words):
    y, line = next((y, line) for y, line in enumerate(user.sees.split("\n")) if words in line)
    await click(user, line.index(words), y)
    await user.look()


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
        assert "Step 2: the minimum · 0/" in user.sees


@in_app
async def test_an_option_is_clicked_on_its_own_line(folder):
    async with own_lesson(folder, CHOICE) as user:
        await user.press("enter")
        await user.look()
        await click_on(user, "2 B")
        assert "✓▶2 B" in user.sees and "✗" not in user.sees


@in_app
async def test_a_long_question_scrolls_and_leaves_its_options_in_view(folder):
    question = "Begin " + "word " * 500 + "Finish"
    async with own_lesson(folder, CHOICE.replace("Q", question)) as user:
        await user.press("enter down")
        await user.look()
        assert "Begin" in user.sees and "▶2 B" in user.sees and "Finish" not in user.sees
        await user.press("pagedown pagedown")
        assert "Finish" in user.sees and "▶2 B" in user.sees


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
        await user.press("b")
        monkeypatch.setattr(Compositor, "reflow", reflow_after_a_size_was_read)
        await skip(user, 1)
        await user.look()
        assert f"· {task}/" in as_usual
        assert user.sees == as_usual
