import re

import pytest

from tests.pages import text_of


def read(folder):
    return (folder / "a.html").read_text("utf-8")


def test_the_slides_tell_the_steppers_story_without_a_script(tracer, folder):
    assert tracer("trace three-jobs --slides a.html").out == ""
    sums = re.findall(r'<p class="sum">(.*?)</p>', read(folder))
    assert [line for line in sums if line.startswith(("V(", "U", "Sch"))] == [
        "V(1) = 2 + 5 = 7",
        "V(2) = 4 + 6 = 10",
        "V(3) = max(7, 7) + 1 = 8",
        "U = 7 + 1 = 8",
        "U = max(8, 8) + 3 = 11",
        "U = max(11, 10) + 2 = 13",
        "Schedule length U = 13",
    ]
    assert "| V | 7 | 8 | 10\n| L | 1 | 3 | 2\n| U | 8 | 11 | 13" in text_of(folder / "a.html")
    assert not re.search("<section[^>]* hidden|src=|href=", read(folder))


def test_a_bar_comes_with_the_frame_that_computes_it_and_a_new_entry_is_marked(tracer, folder):
    tracer("trace three-jobs --slides a.html")
    frames = re.findall("(?s)<section.*?</section>", read(folder))
    # The last bar is job 2 on stage 3, from 11 to 13, on an axis of 14.3.
    *_others, last = re.findall(r'x="(.*?)%" width="(.*?)%" data-frame="(\d+)"', read(folder))
    assert last == ("76.92", "13.99", str(len(frames) - 1))
    assert re.findall("<mark>(.*?)</mark>", frames[2]) == ["10", "2"]
    assert re.findall(r'<span data-frame="(\d+)">(.*?)<', read(folder))[3:5] == [
        ("1", "7"),
        ("2", "10"),
    ]
    assert not [frame for frame in frames[:-1] if "13" in frame]


@pytest.mark.parametrize("language", ["en", "ru", "uk"])
def test_the_articles_slides_are_small(tracer, folder, language):
    tracer(f"trace article --slides a.html --lang {language}")
    assert (folder / "a.html").stat().st_size < 50_000 and f'lang="{language}"' in read(folder)


def test_a_title_stays_text_and_zeros_can_be_drawn(tracer, folder):
    data = "title: </title><script>x\nm: 3\nalpha: 0\nbeta: 0\ngamma: 0"
    (folder / "a.yaml").write_text(data, encoding="utf-8")
    assert tracer("trace a.yaml --slides a.html").status == 0
    assert read(folder).count("<script>") == 1


@pytest.mark.parametrize(
    ("n", "name", "told"), [(31, "a.html", "at most 30"), (2, "a.md", ".html")]
)
def test_what_cannot_be_slides_is_refused(tracer, folder, n, name, told):
    (folder / "a.csv").write_text("alpha,beta,gamma\n" + "1,2,3\n" * n, encoding="utf-8")
    ran = tracer(f"trace a.csv -m 2 --slides {name}")
    assert ran.status == 2 and told in ran.err and not (folder / name).exists()
