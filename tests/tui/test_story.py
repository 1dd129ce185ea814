"""Enter tells the story: each symbol comes with its meaning, and the arrays stay in view."""

import re

import pytest

from tests.effort import slow_but
from tests.shops import ARTICLE, LAST_SORT, TIES
from tests.simulation import launched, simulate
from tests.tui.driver import at_start, in_app, opened
from tests.tui.test_lessons import own_lesson
from tracer import Instance, load
from tracer.language import LANGUAGES, set_language
from tracer.work.session import START_PAGE

# How each symbol is found on a screen, and the words that explain it in each language.
MEANINGS = {
    "α": ("α on stage 1", "α на этапе 1", "α на етапі 1"),
    "β": ("β on stage 2", "β на этапе 2", "β на етапі 2"),
    "γ": ("γ on stage 3", "γ на этапе 3", "γ на етапі 3"),
    "n": ("jobs (n =", "Работы (n =", "Роботи (n ="),
    "m": ("Stage 2 has m =", "На этапе 2 их m =", "На етапі 2 їх m ="),
    r"A(?=\(| =|\))": ("A(k) is when", "A(k) — когда", "A(k) — коли"),
    "k": ("the k-th job", "k-я работа", "k-та робота"),
    "V": ("V lists when", "V хранит моменты", "V зберігає моменти"),
    "L": ("L says which", "L — чьи", "L — чиї"),
    "M": (
        "jobs placed: M|M jobs have|M: the number",
        "назначено работ: M|Назначено M|M — число",
        "призначено робіт: M|Призначено M|M — число",
    ),
    "p": ("p is the position", "p — позиция", "p — позиція"),
    "I": ("I: the position", "I — заполняемая", "I — позиція"),
    "J": ("J: the one", "J — просматриваемая", "J — яку"),
    "MIN": ("MIN: the least", "MIN — пока", "MIN — поки"),
    "NMIN": ("NMIN: its position", "NMIN — его", "NMIN — його"),
    "max": ("later (max)", "позднейший (max)", "пізніший (max)"),
    r"used|unused|исп\.|вик\.": ("is used up", "использован (исп.)", "використано (вик.)"),
    "Π": ("called Π", "называется Π", "називається Π"),
    "U": ("U is when", "U — когда", "U — коли"),
}
FIVE_JOBS = load("five-jobs")
M_ABOVE_N = Instance(3, [1, 1], [5, 1], [1, 1])
WALKS = [
    (shop, key, language, size)
    for shop in (FIVE_JOBS, TIES, M_ABOVE_N, load("one-processor"))
    for key in ("enter", "right")
    for language in LANGUAGES
    for size in ((40, 24), (80, 24), (120, 30))
]
QUICK_WALKS = [
    (FIVE_JOBS, "enter", "en", (80, 24)),
    (FIVE_JOBS, "enter", "ru", (40, 24)),
    (TIES, "right", "uk", (120, 30)),
]


def start_page(shop=FIVE_JOBS, size=(80, 24)):
    return opened(at_start(shop), size=size)


async def screens(user, key="enter"):
    """From the start page to the summary: what is seen, and the words of each panel in a row."""
    while True:
        pane = user.app.main.pane
        seen = user.sees
        panels = [panel for panel in pane.query("Panel") if panel.region.height]
        lines = [line.plain for panel in panels for line in panel.lines if line.plain in seen]
        yield seen, " ".join(" ".join(lines).split())
        if getattr(pane, "is_at_summary", False):
            return
        await user.press(key)


@pytest.mark.parametrize(("shop", "key", "language", "size"), slow_but(WALKS, QUICK_WALKS))
@in_app
async def test_no_symbol_comes_before_its_meaning(shop, key, language, size):
    set_language(language)
    unmet = dict(MEANINGS)
    async with start_page(shop, size) as user:
        async for seen, words in screens(user, key):
            for symbol in [each for each in unmet if re.search(rf"(?<!\w)({each})(?!\w)", seen)]:
                meanings = unmet.pop(symbol)[list(LANGUAGES).index(language)].split("|")
                assert any(meaning in words for meaning in meanings), f"{symbol}\n{seen}"
            if user.session.place.step != START_PAGE:
                assert re.search(r"\bV +\d", seen) and re.search(r"\bL +\d", seen), seen
                assert re.search(r"(Length|Длина|Довжина) [^:]+: \d", seen), seen
    assert not {"V", "L", "U", "Π"} & set(unmet)
    assert ("NMIN" in unmet) == (key == "enter")


@in_app
async def test_the_small_example_has_every_step_every_wait_and_one_sort_by_passes():
    async with start_page() as user:
        _start, *stops = [words async for _seen, words in screens(user)]
    headings = [re.search(r"(Step \d[^─]*|The method) ─", words)[1] for words in stops]
    assert headings[:10] == [
        *("Step 1 · job 1", "Step 1 · job 2", "Step 2 · pass 1", "Step 2 · pass 1"),
        *("Step 2 · the sort", "Step 2 · job 3", "Step 3 · job 3", "Step 4"),
        *("Step 2 · the sort", "Step 2 · job 4"),
    ]
    story = " ".join(stops)
    for words in ("the job waits", "the processor waits", "stage 3 waits", "Nobody waits"):
        assert words in story
    assert "min(13, 6) = 6" in stops[2] and "L: 1 ↔ 2" in stops[3]
    assert "job 3, with its time 10, has moved from position 3 to position 2" in stops[8]
    assert story.count("takes the processor that frees first") == 3 + 1
    assert story.count("Step 3 writes") == story.count("Step 4 adds") == 1
    length = max(ends[2] for ends in simulate(FIVE_JOBS.m, launched(FIVE_JOBS)))
    assert f"Schedule length U = {length}" in stops[-1] and stops[-1].count("· ") >= 4


@in_app
async def test_a_key_shows_the_reason_again_at_any_stop():
    async with opened(ARTICLE) as user:
        await user.type("gjob 8\n")
        assert "Step 3 writes" not in user.sees
        await user.press("р")  # h, on a Cyrillic layout
        assert "Step 3 writes" in user.sees
        await user.press("enter")
        assert "Step 4 adds" not in user.sees


@in_app
async def test_the_arrows_open_a_sort_that_enter_takes_in_one_stop():
    async with opened(LAST_SORT) as user:
        await user.type("gstep 4\n\n\n\n\n")
        assert "Step 2 · the sort" in user.sees and "MIN" not in user.sees
        await user.press("left")
        assert "Step 2f · pass 2" in user.sees and "does nothing" not in user.sees
    async with opened(FIVE_JOBS) as user:
        await user.type("gstep 4\n\n")
        await user.press("right")
        assert "Step 2a · pass 1" in user.sees and "V(1) to V(3)" in user.sees
        await user.press("enter")
        assert "Step 2 · the sort" in user.sees


@in_app
async def test_each_kind_of_tie_is_named_with_what_it_can_change():
    shop = Instance(2, [1, 1, 3], [4, 3, 1], [1, 2, 3])  # jobs 1 and 2 finish as job 3 arrives
    async with start_page(shop) as user:
        stops = [words async for _seen, words in screens(user)]
    assert [tie for words in stops for tie in re.findall(r"A tie: [^.]*\.", words)] == [
        "A tie: jobs 1, 2 finish at 5.",
        "A tie: another processor frees at 5 too.",
        "A tie: either time gives the same sum.",
        "A tie: jobs 1, 2 arrive together.",
    ]


@in_app
async def test_the_last_stop_leads_on_to_new_numbers():
    async with start_page() as user:
        await user.press("end enter down enter")
        assert "When does it leave stage 2?" in user.reads.replace("V(k) = A(k) + β ", "")
        assert user.app.main.pane.timeline.instance != FIVE_JOBS


@in_app
async def test_the_articles_example_is_one_key_away():
    async with start_page() as user:
        await user.press("x")
        assert "n=10 m=5" in user.sees and "The problem" in user.sees
        await user.press("ч")
        assert "n=5 m=2" in user.sees


@pytest.mark.parametrize(
    ("after", "is_shown"), [("read: Bye", True), ("{predict: length, text: Q}", False)]
)
@in_app
async def test_watching_hides_the_length_that_a_lesson_may_ask_for(folder, after, is_shown):
    async with own_lesson(folder, f"{{watch: Look, to: end}}\n- {after}") as user:
        await user.press("enter")
        assert "Arrays" in user.sees and ("Length" in user.sees) == is_shown


@in_app
async def test_a_tie_is_named_at_the_comparison_that_meets_it_and_at_no_other():
    async with opened(TIES) as user:
        await user.type("gstep 2c\n")
        assert "A tie: jobs 1, 2 finish at 5" in user.reads
        await user.press("right right right")
        assert "4 < 5? yes" in user.sees and "A tie" not in user.sees


@in_app
async def test_the_reason_for_sorting_comes_with_the_first_sort_alone():
    async with start_page() as user:
        stops = [words async for _seen, words in screens(user)]
    assert [i for i, words in enumerate(stops) if "Step 2 first sorts V" in words] == [3]
