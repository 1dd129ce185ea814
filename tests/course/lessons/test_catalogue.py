import pytest

from tracer.course.lessons.catalogue import find_lessons
from tracer.errors import InputError


@pytest.mark.parametrize("name", ["05-next-unused", "5", "05", "Next-Unused"])
def test_names_of_a_lesson(folder, name):
    lessons, chosen, _notices = find_lessons(name)
    assert (len(lessons), chosen.id, chosen.key) == (11, "05-next-unused", "05-next-unused")


def test_a_folder_lists_its_lessons_by_number(folder):
    for name in ("a10.yaml", "A2.YML", "notes.txt"):
        (folder / name).write_bytes(b"title: Mine")
    (folder / "shop.yaml").write_bytes(b"m: 1\nalpha: 1\nbeta: 1\ngamma: 1")
    lessons, chosen, _notices = find_lessons(".")
    assert ([lesson.id for lesson in lessons], chosen) == (["A2", "a10"], None)


@pytest.mark.parametrize("name", [".", "a.yaml"])
def test_a_lone_lesson_opens_and_its_numbers_are_filled_in(folder, name):
    (folder / "a.yaml").write_bytes(b"title: Mine\ngoal: Beat {length}\ninstance: article")
    lessons, chosen, _notices = find_lessons(name)
    assert lessons == [chosen] and (chosen.key, str(chosen.goal)) == ("a: Mine", "Beat 24.3")


def test_a_folder_without_lessons(folder):
    with pytest.raises(InputError, match="no lessons or instances"):
        find_lessons(".")
