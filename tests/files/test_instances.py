"""Files as people save them. Nearly all hold the same four jobs, so one result checks them all."""

import io
import zipfile
from dataclasses import replace
from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import load_workbook

from tests.effort import scaled
from tests.files.reading import data_of, read, workbook
from tests.shops import instances, numbers
from tracer import Instance, load
from tracer.errors import InputError
from tracer.files.instances import dump_instance

SHOP = Instance(2, [2, 4, 3, 1], [5, 10, 1, 7], ["0.5", 2, "1.5", 6])
YAML = "m: 2\nalpha: [2, 4, 3, 1]\nbeta: [5, 10, 1, 7]\ngamma: [0.5, 2, 1.5, 6]\n"
ROWS = "1;2;5;0,5\n2;4;10;2\n3;3;1;1,5\n4;1;7;6\n"
TABLE = "m;2\njob;alpha;beta;gamma\n" + ROWS
BARE = "2;5;0,5\n4;10;2\n3;1;1,5\n1;7;6\n"
STAGES = ("1α", "2β", "3γ")
STAGE_ROWS = ("2; 4; 3; 1", "5; 10; 1; 7", "0,5; 2; 1,5; 6")


ORDINARY = {
    "plain YAML": YAML,
    "capital keys": YAML.upper(),
    "Greek keys": YAML.replace("alpha", "α").replace("beta", "β").replace("gamma", "γ"),
    "lists as text": "M: 2\nAlpha: 2 4 3 1\nBeta: 5; 10; 1; 7;\nGamma: 0,5 2 1,5 6",
    "no space after the colon": YAML.replace(": ", ":"),
    "leading zeros": YAML.replace("10", "010").replace("m: 2", "m: 02"),
    "other spellings": "m: 2.0\nalpha: ['2', \"4\", 3e0, +1]\n"
    "beta: [5., 1E1, 1, 7]\ngamma: [.5, 2, 1.50, 6]",
    "decimal commas in a list": YAML.replace(".", ","),
    "semicolons in brackets": YAML.replace(",", ";").replace(".", ","),
    "no spaces in a list": YAML.replace(", ", ","),
    "block lists": YAML.replace("[0.5, 2, 1.5, 6]", "\n- 0,5\n- 2\n- 1,5\n- 6"),
    "jobs": "m: 2\njobs:\n- {alpha: 2, beta: 5, gamma: 0,5}\n- {α: 4, β: 10, γ: 2}\n"
    "- {gamma: 1,5, alpha: 3, beta: 1}\n- {alpha: 1, beta: 7, gamma: 6}",
    "JSON": '{"m":2,"alpha":[2,4,3,1],"beta":[5,10,1,7],"gamma":[0.5,2,1.5,6]}',
    "a fence": f"Here it is:\n```yaml\n{YAML}```\n",
    "no-break spaces": YAML.replace(" ", "\xa0"),
    "old Mac line ends": YAML.replace("\n", "\r"),
    "the article's notation": "n=4, m=2\nαj = 2; 4; 3; 1\nβ = 5; 10;\n 1; 7\n"
    "γ = 0,5; 2; 1,5; 6.\nπ=(1, 2, 3, 4)",
    "semicolons": TABLE,
    "tabs": TABLE.replace(";", "\t"),
    "commas": TABLE.replace(",", ".").replace(";", ","),
    "quoted decimal commas": 'm=2\nalpha,beta,gamma\n2,5,"0,5"\n4,10,2\n3,1,"1,5"\n1,7,6',
    "single spaces": "m = 2\nJob Stage 1 Stage 2 Stage 3\n" + ROWS.replace(";", " "),
    "aligned": "m = 2\nName      Stage 1  Stage 2  Stage 3\nRed van   2         5  0,5\n"
    "Job 2     4        10  2\nBus       3         1  1,5\nTaxi      1         7  6",
    "an empty corner": "m: 2\n   α  β  γ\n" + ROWS.replace(";", "  "),
    "Markdown": "m=2\n| α | β | γ |\n|---|--:|---|\n"
    + "".join(f"| {r.replace(';', ' | ')} |\n" for r in BARE.split()),
    "a sep line": "sep=;\n" + TABLE,
    "title, units and totals": "Варіант 7;;;\n;;;\nm;2;;\n№;Етап 1;Етап 2;Етап 3\n;хв;хв;хв\n"
    + ROWS
    + "Разом;10;23;10\n;;;",
    "units in headers": "m;2\nj;Machine_1 (min);Machine_2 (min);Machine_3 (min)\n" + ROWS,
    "Cyrillic М": "m;2\n№;М1;М2;М3\n" + ROWS,
    "machines from 0": "m;2\njob;M0;M1;M2\n" + ROWS,
    "unlabelled totals": TABLE + ";10;23;10\n",
    "a note below": TABLE + "Times are in minutes\n",
    "columns in any order": "γ;due;m;β;α\n0,5;9;2;5;2\n2;9;2;10;4\n1,5;9;2;1;3\n6;9;2;7;1",
    "m beside the table": "α;β;γ;;m;2\n" + BARE,
    "jobs as columns": "m;2\nj;1;2;3;4;Total\nα;2;4;3;1;10\nβ;5;10;1;7;23\nγ;0,5;2;1,5;6;10",
    "no header": "m=2\n" + BARE,
    "no header, numbered": "m=2\n" + ROWS,
    "no header, jobs as columns": "m=2\n2 4 3 1\n5 10 1 7\n0.5 2 1.5 6",
    "a header of its own": "m=2\nCar;Reception;Repair;Wash\n" + ROWS,
    "a Cyrillic m": YAML.replace("m: 2", "м: 2"),
    "a title with a colon": "title: [/] Variant 5: A\n" + YAML,
    **{
        f"labels joined by {label!r}": "m=2\n"
        + "".join(
            f"{label.format(*stage)}{row}\n" for stage, row in zip(STAGES, STAGE_ROWS, strict=True)
        )
        for label in ("Этап {0}: ", "{1} ", "{1} - ", "t{0} = ", "{0}) {1} = ", "{1}, мин: ")
    },
    **{
        f"a job named {name}": "m;2\nname;α;β;γ\n"
        + "".join(f"{name};{row}\n" for row in BARE.split())
        for name in ("Alpha 2", "L 200", "Order - 17", "Bay: 1")
    },
    "Roman numerals": "m;2\n№ работы;Длительность этапа;;\n;I;II;III\n" + ROWS,
    "stages numbered under one word": "m;2\nРабота;Длительность этапа;;\n;1;2;3\n" + ROWS,
    "stages numbered down the side": "m;2\nЭтап \\ Работа;1;2;3;4\n"
    + "".join(f"{i};{row}\n" for i, row in enumerate(STAGE_ROWS, 1)),
    "numbered columns": TABLE.replace("gamma\n", "gamma\n1;2;3;4\n"),
    "greatest and least": TABLE + "Макс.;4;10;6\nmin;1;1;0,5\n",
    "m in words": TABLE.replace("m;2", "Кол-во процессоров на этапе 2;;2"),
    "m under its name": TABLE.replace("m;2", "n;m\n4;2"),
    "a workbook": workbook(
        [["Read me first"]],
        [
            [],
            [None, "m", 2],
            [None, "Этап 1", "Этап 2", "Этап 3"],
            [None, 2, 5, 0.7 - 0.2],
            [None, 4.0, "10", 2],
            [None, 3, 1, "1,5"],
            [None, 1, 7, 6],
        ],
    ),
}


@pytest.mark.parametrize("kind", ORDINARY)
def test_an_ordinary_file_reads_as_a_clean_one(kind):
    assert data_of(ORDINARY[kind]) == SHOP


@pytest.mark.parametrize(
    ("title", "encoding"),
    [
        *(
            ("Варіант ї [/] №1", name)
            for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251")
        ),
        ("Café Müller", "cp1252"),
    ],
)
def test_encodings(title, encoding):
    text = f"title: {title}\n{YAML}".replace("\n", "\r\n")
    assert read(text.encode(encoding))[0] == replace(SHOP, title=title)


def test_any_other_encoding_can_be_named():
    assert read(f"title: Вариант\n{YAML}".encode("cp866"), encoding="cp866")[0].title == "Вариант"


REFUSED = {
    "a value short": (YAML.replace(", 6]", "]"), "line 4: .*gamma has 3, alpha has 4"),
    "a key twice": (YAML.replace("gamma", "Beta"), "lines 3 and 4.*gamma"),
    "a misspelt key": (YAML + "oder: [4, 3, 2, 1]", "line 5: .*oder.*order"),
    "a look-alike letter": (YAML + "оrdеr: [4, 3, 2, 1]", "order in Latin"),
    "an open bracket": (YAML.replace("1]", "1"), "line 2: .*not valid YAML"),
    "a tab": (YAML + "jobs:\n\t- 1", "line 6: .*tab"),
    "a clock time": (YAML.replace("10", "1:30"), 'line 3: β of job 2: "1:30".*clock'),
    "a date": (TABLE.replace("1,5", "01.май"), "line 5, column 4: .*date"),
    "NaN": (YAML.replace("10", ".nan"), "not a number"),
    "infinity": (TABLE.replace("10", "inf"), "line 4, column 3"),
    "a spreadsheet error": (TABLE.replace("10", "#DIV/0!"), "spreadsheet error"),
    "an empty cell": (TABLE.replace("10", ""), "line 4, column 3: .*empty"),
    "a last job with no times": (TABLE + "5;;;\n", "job 5: .*empty"),
    "a negative time": (YAML.replace("10", "-10"), "line 3: .*negative"),
    "half a processor": (YAML.replace("m: 2", "m: 2,5"), "line 1: .*whole"),
    "no processors": (YAML.replace("m: 2", "m: 0"), "line 1: m is"),
    "no m": (BARE, "-m"),
    "two m's": ("m=3\n" + TABLE, "m is given twice"),
    "a wrong n": (YAML + "n: 5", "n is 5"),
    "a bad order": (YAML + "order: 1 2 2 4", "line 5: .*job 2 twice"),
    "commas either way": (
        "m: 2\nalpha: [1,5, 2]\nbeta: [2,5, 3]\ngamma: [0,5, 1]",
        "decimal comma",
    ),
    "decimal commas in CSV": ("m,2\nalpha,beta,gamma\n2,5,0,5\n4,10,2", "line 3: .*decimal comma"),
    "thousands or decimals": ('m,2\nalpha,beta,gamma\n"1,250",5,0.5', "1250 or 1.25"),
    "three by three": ("2,5,1\n2,6,2\n3,1,3", "jobs or stages"),
    "three numbered jobs or four": ("1 2 5 1\n2 2 6 2\n3 3 1 3", "jobs or stages"),
    "five stages": ("job,M1,M2,M3,M4,M5\n1,4,2,7,1,3", '5: "M1".*"M5"'),
    "a total or a job": ("m=2\n" + BARE + "10;23;10", "sum of the others"),
    "a line that may be no job": (TABLE + "Median;2;6;2", 'line 7, column 1: "Median"'),
    "a job number twice": (TABLE + "4;2;6;2", "number 5 should be"),
    "mixed units": (TABLE.replace("alpha;beta", "α, min;β, h"), "different units"),
    "an order either way": ("m=2\nα;β;γ;order\n1;1;1;2\n1;2;1;3\n5;1;1;1", "--order"),
    "an open quote": ('m;2\nα;β;γ;name\n1;1;1;"Van\n2;2;2;Bus\n', "line 3: .*quote"),
    "a date in a workbook": (workbook([["α", "β", "γ"], [1, date(2026, 5, 1), 1]]), "B2: .*date"),
    "a broken workbook": (b"PK\x03\x04 and no more", "workbook"),
    "a stray byte": (f"title: Варіант\n{YAML}#".encode() + b"\xe9", "line 6: .*--encoding"),
    "a picture": (b"\x89PNG\r\n\x1a\n" + bytes(range(32)) * 3, "This is a picture"),
    "a program": (bytes(range(32)) * 3, "not a text file"),
    "a PDF": (b"%PDF-1.7\n1 0 obj\n2 3 4", "This is a PDF"),
    "an RTF file": (rb"{\rtf1 m: 2}", "word processor"),
    "an old Word file": (
        b"\xd0\xcf\x11\xe0" + "WordDocument".encode("utf-16-le"),
        "word processor",
    ),
    "nothing": ("\n", "nothing"),
    "code": (YAML + "title: !!python/object/apply:os.getcwd []", "tag"),
    "two documents": (f"{YAML}---\n{YAML}", "second document"),
    "a later format": (YAML + "format: 2", "Update"),
    "too many processors": (YAML.replace("m: 2", "m: 1001"), "limit is 1000"),
    "too many jobs": (
        "m: 1\n" + "".join(f"{key}: {'1 ' * 100_001}\n" for key in "αβγ"),
        "limit is 100000",
    ),
    "too long a number": (YAML.replace("10", "0" * 5000), "too long"),
    "too deep": (YAML + "x: " + "[" * 30 + "]" * 30, "nested"),
    "too many aliases": (
        YAML
        + "x0: &x0 [1]\n"
        + "".join(f"x{i + 1}: &x{i + 1} [{f'*x{i}, ' * 9}]\n" for i in range(30)),
        "aliases",
    ),
}


@pytest.mark.parametrize("kind", REFUSED)
def test_a_doubtful_file_is_refused_with_its_cause(kind):
    content, message = REFUSED[kind]
    with pytest.raises(InputError, match=message):
        read(content)


def test_size_limits_hold_for_a_file_and_for_what_it_unpacks_to(folder):
    (folder / "big.csv").write_bytes(b" " * (21 << 20))
    with zipfile.ZipFile(folder / "small.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.write(folder / "big.csv", "xl/sheet.xml")
    for name in ("big.csv", "small.xlsx"):
        with pytest.raises(InputError, match="20 MB"):
            load(name)


def test_what_is_skipped_or_guessed_is_said_in_one_line():
    text = "m;2\n№;Этап 1;Этап 2;Этап 3;Цена\n" + ROWS + "Итого;10;23;10"
    remark = read(text.encode("cp1251"))[1]
    assert all(word in remark for word in ("cp1251", "Цена", "Итого")) and "\n" not in remark
    assert read(YAML)[1] == read(TABLE)[1] == ""


@pytest.mark.parametrize("state", ["hidden", "veryHidden"])
def test_a_hidden_worksheet_is_not_read(state):
    old, new = ([["α", "β", "γ"], [time, time, time]] for time in (1, 2))
    book = load_workbook(io.BytesIO(workbook(old, new)))
    book.worksheets[1].sheet_state = state
    book.save(data := io.BytesIO())
    assert data_of(data.getvalue(), m=1) == Instance(1, [2], [2], [2])


def test_jobs_named_i_ii_iii_are_not_taken_for_stages():
    text = "m;2\njob;I;II;III\nα;2;2;3\nβ;5;6;1\nγ;1;2;3"
    assert data_of(text) == Instance(2, [2, 2, 3], [5, 6, 1], [1, 2, 3])


def test_names_stay_text():
    assert read(YAML + "names: [no, 007, 1e3, null]")[0].names == ("no", "007", "1e3", "null")


def test_a_table_in_launch_order_keeps_its_job_numbers():
    first, second, *rest = ROWS.splitlines(keepends=True)
    text = "".join(["m;2\njob;α;β;γ\n", second, first, *rest])
    assert read(text)[0] == replace(SHOP, order=(2, 1, 3, 4))


@pytest.mark.parametrize(
    "content",
    [
        YAML + "Порядок: 3-1-4-2",
        TABLE + "π = (3, 1, 4, 2)",
        TABLE + "\nЧерговість;3;1;4;2",
        "m = 2\nα = 2 4 3 1\nβ = 5 10 1 7\nγ = 0,5 2 1,5 6\nПорядок запуска: 3, 1, 4, 2",
    ],
)
def test_a_launch_order_is_never_skipped(content):
    assert data_of(content) == replace(SHOP, order=(3, 1, 4, 2))


def test_thousands_that_cannot_be_decimals():
    shop = read("α;β;γ\n1 250,5;1,250.5;1.250.000", m=1)[0]
    assert shop.alpha + shop.beta + shop.gamma == numbers("1250.5 1250.5 1250000")


def test_options_replace_the_files_values(folder):
    (folder / "SHOP.YAML").write_text(YAML, encoding="utf-8")
    assert load("SHOP.YAML", m=3, order=[4, 3, 2, 1]) == replace(SHOP, m=3, order=(4, 3, 2, 1))


@st.composite
def damaged(draw):
    content = draw(st.sampled_from(list(ORDINARY.values())))
    data = bytearray(content.encode() if isinstance(content, str) else content)
    scraps = st.binary(max_size=3) | st.sampled_from(
        [c.encode() for c in "\n\t ;,:=-\"'[]{}&*!#|m0²٣"]
    )
    for _change in range(draw(st.integers(1, 5))):
        at = draw(st.integers(0, len(data)))
        data[at : at + draw(st.integers(0, 12))] = draw(scraps)
    return bytes(data)


@settings(max_examples=scaled(1500))
@given(st.binary() | st.text().map(str.encode) | damaged(), st.sampled_from(["a.yaml", "a.csv"]))
def test_any_bytes_give_an_instance_or_our_own_error(data, name):
    try:
        assert read(data, name)[0].n >= 1
    except InputError as error:
        assert "\n" not in str(error) and str(error).startswith(name)


@given(instances(), st.text(), st.data())
def test_what_we_write_reads_back(shop, title, data):
    names = data.draw(st.lists(st.text(), min_size=shop.n, max_size=shop.n))
    shop = replace(shop, title=title, names=names)
    assert read(dump_instance(shop)) == (shop, "")
