import io

import pytest
from openpyxl import Workbook

from tests.files.reading import workbook
from tracer import Instance
from tracer.classroom.rosters.read_file import read_roster
from tracer.errors import InputError

NAMES = ["Студент А", "Student B"]


def students(folder, content, m=None):
    (folder / "roster").write_bytes(content.encode() if isinstance(content, str) else content)
    return read_roster("roster", m=m)[0]


def read(folder, content):
    return [student.name for student in students(folder, content)]


def with_sheets(**sheets):
    book = Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row.split(";"))
    book.save(data := io.BytesIO())
    return data.getvalue()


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


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "is 0"),
        ("A;Kyiv\nB;Lviv", "which column"),
        ("1;Ann;;1;Bob\n2;Cat;;2;Dan", "which column"),
        ("1. Ann 1. Bob\n2. Cat 2. Dan", "two students"),
        ("Ann Lee    Bob Ray\nCat Fox    Dan Poe", "two students"),
        ("name;m;α;β;γ\nAnn;2;1 2;3 4;5", "line 2: The lists differ"),
        ("name;m;α;β;γ\nAnn;2;1 2;3 4;", "line 2: gamma is missing"),
        ("name;m;α;β;γ\nAnn;2;;3 4;5 6", "line 2: alpha is missing"),
        ("name;m;α;β;γ\nAnn;2;1 x;3 4;5 6", "line 2: α of job 2"),
        ("name;α;β;γ\nAnn;1 2;3 4;5 6", "line 2: .*-m 2"),
        ("name;m;α;β;γ\nAnn;11;1 2;3 4;5 6", "room for 30 jobs and 10"),
    ],
)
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
        ("Ann\nBob\nAnn", '"Ann" appears more than once; the ids keep the roster\'s order'),
        ("Autumn;\n1;Ann\n2;Bob", 'skipped "Autumn"'),
        ("Autumn\n1. Ann\n2. Bob", 'skipped "Autumn"'),
        ("Autumn\nName\nAnn", 'skipped "Autumn"'),
        (workbook([["Name"], ["Ann"]]), None),
        (workbook([["Notes"]], [["Name"], ["Ann"]]), 'skipped the sheet "Sheet1"'),
        ("Name,Lab 1\nAnn,5", 'skipped the column "Lab 1"'),
        ("Ann;5\nBob;4", "skipped the column 2"),
        ("Name,M\nAnn,5", 'skipped the column "M"'),
        ("Name\nAnn\nMax", 'read "Max" as a student'),
        ("Ann\nBob\nRoom 12", 'read "Room 12" as a student'),
        ("1. Ann\n2. Bob\nCat", 'read "Cat" as a student'),
        ("X-1\nAnn\nBob", 'read "X-1" as a group'),
        ("Name,Group\nAnn,A\nAnn,B", None),
        (
            with_sheets(A=["Name", "Ann"], B=["Name", "Ann"]),
            'the sheet "B" repeats earlier students',
        ),
    ],
    ids=lambda value: type(value).__name__,
)
def test_what_is_skipped_or_uncertain_is_noted(folder, content, note):
    read(folder, content)
    assert read_roster("roster")[1].notice == (f"roster: {note}." if note else "")


@pytest.mark.parametrize(
    ("content", "message"),
    [("Ann\n" + "x" * 201, "line 2: .*1 to 200"), ("Ann\n" * 5001, "is 5001")],
    ids=["a long name", "a long list"],
)
def test_limits(folder, content, message):
    with pytest.raises(InputError, match=message):
        read(folder, content)


@pytest.mark.parametrize(
    ("content", "names"),
    [
        ("First name,Last name\nMax,Lee\nMin,Ray", ["Max Lee", "Min Ray"]),
        ("Прізвище;Ім'я\nСума;Анна\nЛис;Макс", ["Сума Анна", "Лис Макс"]),
        ("№;ПІБ;бал\n1;Лис;5\n2;Сума;5\n;Сума;10", ["Лис", "Сума"]),
        ("Name,Lab\nAnn,5\nMax,5", ["Ann", "Max"]),
        ("Name,Lab\nAnn Lee,5\nBob Ray,7\nMax,6", ["Ann Lee", "Bob Ray", "Max"]),
        (
            "Name,Lab\nAnn Lee,5\nBob Ray,7\nCat Fox,6\nMax,7\nMin,5",
            ["Ann Lee", "Bob Ray", "Cat Fox"],
        ),
        ("Name,Email,Lab\nDate,,1-Sep\nPoints Possible,,9\nAnn,a@x.example,", ["Ann"]),
        ("ФИО;Лаб\nДата;1.09\nМакс. балл;9\nАнна;\nСреднее;4", ["Анна"]),
        ("Lab 1\nTeacher: Zed\n10.09.2026\nAnn\nBob\nCat", ["Ann", "Bob", "Cat"]),
        (
            "Код,Кто,Куда писать\nУчастник 1,Анна,a@x.example\nУчастник 2,Боб,b@x.example",
            ["Анна", "Боб"],
        ),
        ("Ідентифікатор,Повне ім'я\nУчасник 1,Анна\nУчасник 2,Боб", ["Анна", "Боб"]),
        ("№;ПІБ;;№;ПІБ\n1;Ann;;1;Cat\n2;Bob", ["Ann", "Bob", "Cat"]),
        ("Surname,First name,Surname,First name\nLee,Ann,Ray,Bob", ["Lee Ann", "Ray Bob"]),
        ("Full name,First name,Last name\nAnn Lee,Ann,Lee", ["Ann Lee"]),
        ("ФИО студента;ФИО руководителя\nАнна;Боб", ["Анна"]),
        ("Name,Email,Email\nAnn,a@x.example,b@x.example", ["Ann"]),
        ("Ann Lee;\nBob Ray;5\nCat Fox;4", ["Ann Lee", "Bob Ray", "Cat Fox"]),
        ("1. Class Ann\n2. Lee Bob", ["Class Ann", "Lee Bob"]),
        ("Клас Анна\nЛис Олег", ["Клас Анна", "Лис Олег"]),
        ("Список групи X-1\n1. Ann", ["Ann"]),
        ("1;Student 1;X-1\n2;Student 2;X-2", ["Student 1", "Student 2"]),
        ("ПІБ\nAnn\nBob\nВсього;2", ["Ann", "Bob"]),
        ("Name,Surname\nAnn,Lee", ["Ann Lee"]),
        ("№;ПІБ\n1;Ann\nРазом;одна особа", ["Ann"]),
        ("Code,Name\nx,Ann\nTotal,one person", ["Ann"]),
        ("Autumn term;\n1;Ann", ["Ann"]),
        ("Anna\nMark\nMax Mark", ["Anna", "Mark", "Max Mark"]),
        ("№;ПІБ;№ залікової книжки\n1;Ann;11\n2;Bob;12\nДекан;Zed;", ["Ann", "Bob"]),
        ("Name,Email\nAnn,a@x.example\nAnn,a@x.example\nAnn,b@x.example", ["Ann", "Ann"]),
        (
            "№;ПІБ\n1;Ann Lee\n2;Bob Ray\n3;Cat Fox\n4;Dan Poe\n"
            ";Відмінно\n;Зав. кафедри Zed\n;Eve Kim",
            ["Ann Lee", "Bob Ray", "Cat Fox", "Dan Poe", "Eve Kim"],
        ),
        ("Name,Roles\nAnn,Student\nZed,Non-editing teacher", ["Ann"]),
        ("№;Студент;;Група\n;Прізвище;Ім'я;\n1;Lee;Ann;X-1", ["Lee Ann"]),
        ("Group A,Group B\nAnn Lee,Bob Ray", ["Ann Lee", "Bob Ray"]),
        ("№;ПІБ\n;Ann Lee\n1;Bob Ray\n2;Cat Fox", ["Ann Lee", "Bob Ray", "Cat Fox"]),
        ("S01\nS02", ["S01", "S02"]),
        ("0417\n0988", ["0417", "0988"]),
    ],
)
def test_no_student_is_dropped_and_none_invented(folder, content, names):
    assert read(folder, content) == names


@pytest.mark.parametrize(
    "content",
    [
        "КН-21\n1. Ann\n2. Bob\n\nКН-22\n1. Cat",
        "КН-21\nAnn\nBob\nКН-22\nCat",
        "Список групи КН-21\nAnn\nBob\nГрупа КН-22:\nCat",
        "№;ПІБ\n;КН-21\n1;Ann\n2;Bob\nКН-22\n1;Cat",
        "КН-21;;;КН-22\n№;ПІБ;;№;ПІБ\n1;Ann;;1;Cat\n2;Bob;;;",
        "Name;Група\nAnn;КН-21\nBob;КН-21\nCat;КН-22",
        "Ann;КН-21\nBob;КН-21\nCat;КН-22",
        "КН-21;КН-22\nAnn;Cat\nBob;",
        "Група;ПІБ\nКН-21;Ann\n;Bob\nКН-22;Cat",
        "КН-21;;КН-22\n1;Ann;1;Cat\n2;Bob;;",
        with_sheets(
            **{"КН-21": ["ПІБ", "Ann", "Bob"], "Notes": ["mark by Friday"], "КН-22": ["ПІБ", "Cat"]}
        ),
        with_sheets(
            All=["Name", "Ann", "Bob", "Cat"],
            **{"КН-21": ["Ann", "Bob"], "КН-22": ["Name", "Cat"]},
        ),
    ],
    ids=lambda content: type(content).__name__,
)
def test_groups(folder, content):
    found = [(student.name, student.details.group) for student in students(folder, content)]
    assert found == [("Ann", "КН-21"), ("Bob", "КН-21"), ("Cat", "КН-22")]


@pytest.mark.parametrize(
    "content",
    [
        "Morning\n1. Ann\nEvening:\n1. Ann\n2. Bob",
        with_sheets(Morning=["Name", "Ann"], Evening=["Name", "Ann", "Bob"]),
    ],
    ids=lambda content: type(content).__name__,
)
def test_any_title_of_one_list_among_several_is_its_group(folder, content):
    groups = [student.details.group for student in students(folder, content)]
    assert groups == ["Morning", "Evening", "Evening"]


def test_namesakes_on_the_sheets_of_two_groups_are_two_students(folder):
    content = with_sheets(**{"X-1": ["Name", "Ann"], "X-2": ["Name", "Ann"]})
    assert read(folder, content) == ["Ann", "Ann"]


@pytest.mark.parametrize(
    "header",
    [
        "Name,ID number,Email address,Groups",
        "ФИО,Индивидуальный номер,Адрес электронной почты,Группы",
        "ПІБ,№ залікової книжки,Електронна пошта,Група",
        "Student,ID,E-mail,Section",
    ],
)
def test_details_are_kept_as_typed(folder, header):
    (ann,) = students(folder, f"{header}\nAnn,00417,Ann.Lee@x.example,A")
    assert ann.details == ("Ann.Lee@x.example", "00417", "A")


def test_an_id_that_numbers_the_lines_is_no_id_number(folder):
    assert students(folder, "ID,Name\n1,Ann\n2,Bob")[1].details.id_number == ""


@pytest.mark.parametrize(
    ("content", "m", "order"),
    [
        ("ПІБ;m;α;β;γ\nAnn;2;1 0,5;3 4;5 6", None, None),
        ("ПІБ;m;α;β;γ\nAnn;2;1 0,5;3 4;5 6", 4, None),
        ('name,alpha,beta,gamma\nAnn,"1, 0.5","3, 4","5, 6"', 2, None),
        ("name;m;α1;α2;β1;β2;γ1;γ2\nAnn;2;1;0,5;3;4;5;6", None, None),
        ("name;π;m;α, хв;β, хв;γ, хв\nAnn;2 1;2;1 0,5;3 4;5 6", None, [2, 1]),
    ],
)
def test_teacher_variants(folder, content, m, order):
    (ann,) = students(folder, content, m)
    assert ann.teacher_variant == Instance(2, [1, "0.5"], [3, 4], [5, 6], order)


def test_a_line_without_a_teacher_variant_is_noted(folder):
    assert students(folder, "name;m;α;β;γ\nAnn;2;1;2;3\nBob;;;;")[1].teacher_variant is None
    assert "drew a variant" in read_roster("roster")[1].notice


@pytest.mark.parametrize(
    ("first", "second", "groups"),
    [
        ("Section A", "Section B", ["A", "B"]),
        ("Б21-501", "КН-21 (заочники)", ["Б21-501", "КН-21 (заочники)"]),
        ("Группа 4301", "4302", ["4301", "4302"]),
    ],
)
def test_other_headings_of_groups(folder, first, second, groups):
    found = students(folder, f"{first}\nAnn Lee\n{second}\nBob Ray")
    assert [student.details.group for student in found] == groups


@pytest.mark.parametrize("titles", [("Attendance", "Marks"), ("ЛР-1", "ЛР-2")])
def test_sheets_with_the_same_students_are_no_groups(folder, titles):
    sheets = {title: ["Name", "Ann", "Bob"] for title in titles} | {"Викладачі": ["Name", "Zed"]}
    assert [student.details.group for student in students(folder, with_sheets(**sheets))] == [
        "",
        "",
    ]
