import pytest

from tests.files.reading import workbook
from tracer.classroom.roster import read_roster
from tracer.errors import InputError

NAMES = ["Студент А", "Student B"]


def read(folder, content):
    (folder / "roster").write_bytes(content.encode() if isinstance(content, str) else content)
    return read_roster("roster")[0]


@pytest.mark.parametrize(
    "content",
    [
        "Студент А\n\n  Student   B \n",
        "1. Студент А\n2. Student B",
        "Name\nСтудент А\nStudent B",
        "Наш курс\n\n1. Студент А\n2) Student B",
        "Список группы X-1\nСтудент А\nStudent B\nВсього: 2",
        "№  Фамилия И.О.  Группа\n1  Студент А     X-1\n2  Student B     X-1",
        "ПІБ;Викладач;кафедра\n№;Студент\n1;Студент А\n;Група X-2\n№;Студент\n1;Student B",
        "Наш курс;;\n1;Студент А;X-1\n2;Student B;X-1",
        "1,Студент А\n2,Student B",
        "group,Student name\nX-1,Студент А\nX-1,Student B",
        "Група X-1;;\n№;ПІБ;бал\n1;Студент А;5\n2;Student B;4\nВсього;2;".encode("cp1251"),
        workbook([["Прізвище", "Ім'я"], ["Студент", "А"], ["Student", "B"]]),
    ],
    ids=lambda content: type(content).__name__,  # a workbook's bytes change with the clock
)
def test_rosters(folder, content):
    assert read(folder, content) == NAMES


def test_a_comma_in_a_name_is_part_of_it(folder):
    assert read(folder, "A, First\nB, Second") == ["A, First", "B, Second"]


@pytest.mark.parametrize(("content", "message"), [("", "is 0"), ("A;Kyiv\nB;Lviv", "which column")])
def test_unusable_rosters(folder, content, message):
    with pytest.raises(InputError, match=message):
        read(folder, content)


@pytest.mark.parametrize(
    ("content", "names"),
    [
        ("Ann\n2 Bob\nCat", ["Ann", "2 Bob", "Cat"]),
        ("Ann\n2 Bob", ["Ann", "2 Bob"]),
        ("Name\nLee, Ann\nRay, Bob", ["Lee, Ann", "Ray, Bob"]),
        ("ann@example.org|Ann\nbob@example.org|Bob", ["Ann", "Bob"]),
        ("1;Student 1\n2;Student 2", ["Student 1", "Student 2"]),
        ("Ann\nBob\nCat\t5", ["Ann", "Bob", "Cat"]),
        ("group;name\nX;Ann\nX;\nTotal;1", ["Ann"]),
        ("x" * 200, ["x" * 200]),
    ],
)
def test_what_counts_as_a_name(folder, content, names):
    assert read(folder, content) == names


@pytest.mark.parametrize(
    ("content", "note"),
    [
        ("Ann\nBob", None),
        ("Ann\nBob\nAnn", '"Ann" stands more than once; the ids keep the roster\'s order'),
        ("Autumn;\n1;Ann\n2;Bob", 'skipped "Autumn"'),
        ("Autumn\nName\nAnn", 'skipped "Autumn"'),
        (workbook([["Name"], ["Ann"]]), None),
        (workbook([["Notes"]], [["Name"], ["Ann"]]), 'read only the sheet "Sheet2"'),
    ],
    ids=lambda value: type(value).__name__,
)
def test_what_is_skipped_or_doubtful_is_noted(folder, content, note):
    read(folder, content)
    assert read_roster("roster")[1].remark == (f"roster: {note}." if note else "")


@pytest.mark.parametrize(
    ("content", "message"),
    [("Ann\n" + "x" * 201, "line 2: .*1 to 200"), ("Ann\n" * 5001, "is 5001")],
    ids=["a long name", "a long list"],
)
def test_limits(folder, content, message):
    with pytest.raises(InputError, match=message):
        read(folder, content)
