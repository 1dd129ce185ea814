import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.effort import scaled
from tests.shops import ARTICLE, LAST_SORT, instances, numbers
from tests.student import answer_of, sheet_of, with_blanks
from tracer import Instance
from tracer.checking.answer import Answer
from tracer.errors import InputError
from tracer.files.answers import dump_sheet, read_answer
from tracer.files.detect_format import parse_text
from tracer.files.source_location import Origin


def read(text, shop=LAST_SORT):
    origin = Origin("answer.txt")
    return read_answer(parse_text(text, origin), origin, shop)


@pytest.mark.parametrize(
    "text",
    [
        "V: [7, 8,5, 10]\nL: [1, _, 2]",
        "v: 7; 8,5; 10\nl: 1 ~ 2",
        "Answer:\n  V: 7 8.50 10\n  Π: [1, null, 2]",
        "V = 7; 8,5; 10\nL = 1; _; 2",
        "V = 7; 8,5; 10 min\nL = 1; _; 2",
        "V: [7, 8,5, 10 min]\nL: [1, _, 2]",
        "V 7  8,5  10\nL 1  _  2",
        "V: [_7, 8.5_, 10]\nL: [1, _, 2]",
        "k;V(k);L(k)\n1;7;1\n2;8,5;\n3;10;2",
        "V;7;8,5;10\nL;1;;2",
        "k\tV\tL\n1\t7\t1\n2\t8,5\t\n3\t10\t2",
    ],
)
def test_one_answer_however_typed(text):
    assert read(text) == Answer.of(V=numbers("7 8.5 10"), L=(1, None, 2))


@pytest.mark.parametrize(
    "text",
    [
        "U: 24,3",
        "U: [24,3]",
        "U: [24,3 ч]",
        "U = 24,3 хв",
        "U = 24.30",
        "length: '24.3'",
        "U;24,3",
        "24,3",
        "Ответ: 24,3",
        "Ответ: U = 24,3",
        "Довжина розкладу: 24.3",
    ],
)
def test_the_length_alone(text):
    assert read(text, ARTICLE).row("U") == numbers("24.3")


def test_with_two_jobs_a_comma_gets_the_benefit_of_the_doubt():
    assert read("U: 3,4", Instance(1, [1, 1], [1, 1], [1, 1])).row("U") == (3, 4)
    assert read("U: [4,5]", Instance(1, [1, 1], [1, 1], [1, "1.5"])).row("U") == numbers("4.5")


def test_a_round_is_known_by_its_length():
    assert read("rounds:\n- L: [1, 2, 3, 4, 5, 6, 7]", ARTICLE).rounds == [7]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("V: [7, eight, 10]", r'line 1: V\(2\): "eight" is not a number'),
        ("finish: [7, 10]", "is 2, not 3"),
        ("U: 13\nfinsh: [7, 10, 8]", "line 2: .*finish"),
        ("rounds:\n- {V: [7]}", "from 2 to 3"),
    ],
)
def test_an_error_of_form_is_no_wrong_answer(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


@given(instances(), st.randoms())
def test_a_sheet_reads_back(shop, rng):
    answer = answer_of(shop, with_blanks(sheet_of(shop), rng))
    assert read(dump_sheet(shop, answer, {"student": "<b>: [x]"}), shop) == answer


@settings(max_examples=scaled(500))
@given(st.lists(st.sampled_from([*"VLU:=;,[]{}-_ \n\t1²", "rounds", "answer", "0,5"])).map("".join))
def test_any_text_gives_an_answer_or_our_own_error(text):
    try:
        assert len(read(text).row("V")) in (0, 3)
    except InputError as error:
        assert str(error).startswith("answer.txt")


@pytest.mark.parametrize("name", ["L 200", "Order - 17", "Bay: 1"])
def test_a_name_that_ends_in_a_number_stays_in_its_column(name):
    text = f"name;finish\n{name};7\nsecond;8,5\nthird;10"
    assert read(text).rows == Answer.of(finish=numbers("7 8.5 10")).rows
