"""What the commands make of the article's notation, and of tables that they cannot settle."""

import json
import re

import pytest

from tests.shops import ARTICLE, LAST_SORT
from tests.simulation import simulated_length
from tracer import Instance, load

DATA = "m=2\nα = 2; 2; 3\nβ = 5; 6; 1\nγ = 1; 2; 3\n"  # the example three-jobs
TABLE = "m;2\njob;α;β;γ\nVan;2;5;1\nRed taxi;2;6;2\nBus;3;1;3\n"
SQUARE = "2,5,1\n2,6,2\n3,1,3\n"


@pytest.fixture
def saved(folder):
    def save(text):
        (folder / "a.txt").write_text(text, encoding="utf-8")
        return "a.txt"

    return save


@pytest.mark.parametrize(
    "text",
    [
        "n=3, m=2\nα1=2, α2=2, α3=3\nβ1=5, β2=6, β3=1\nγ1=1, γ2=2, γ3=3\nπ=(1, 2, 3)",
        "п=3, т=2; α₁=2, β₁=5, γ₁=1; α₂=2, β₂=6, γ₂=2; α₃=3, β₃=1, γ₃=3.",
        DATA.replace("m=2", "м = 2\nп = (1, 2, 3)"),
        DATA + "Π = 1 3 2",
        DATA + "П = 1 3 2\nπ = 1 2 3",
        TABLE + "Π = 1 3 2\nU = 13",
        DATA.replace("=", ": ") + "PI: [1, 2, 3]\nΠ: [1, 3, 2]",
    ],
)
def test_the_articles_notation_gives_the_instance(saved, text):
    shop = load(saved(text))
    assert Instance(shop.m, shop.alpha, shop.beta, shop.gamma, shop.order) == LAST_SORT


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("m=1, α1=2, α3=1, β=1 1, γ=1 1", "alpha has no entry number 2"),
        ("m=1\nα1=2\nα1=3\nβ=1\nγ=1", "α1 is given twice, on lines 2 and 3"),
        (DATA + "п=4", "n"),
        ("m: 1\nalpha: 1 2\nbeta: 1 2\nthird: 1 2", "gamma"),
    ],
)
def test_notation_with_a_gap_is_refused(tracer, saved, text, message):
    status, _out, err = tracer(f"solve {saved(text)}")
    assert status == 2 and message in err


@pytest.mark.parametrize(
    ("text", "status", "verdict"),
    [
        ("V(1)=99\nU=13", 1, "First error: V(1) You wrote 99; it is 7."),
        ("V(1)=7, L(1)=1, V(2)=8, L(2)=3", 0, "Right so far: 4 of 4."),
        ("В1 = 7; В₂ = 8; В(3) = 10", 0, "All right: 3 of 3."),
        ("Uw=13,0", 0, "All right: 1 of 1."),
        ("U = 8; 11; 13\nU = 13", 0, "All right: 3 of 3."),
        ("П=(1, 3, 2)\nДовжина розкладу U = 13", 0, "All right: 4 of 4."),
        ("V(1) = A(1) + β1 = 7", 0, 'Not marked: "A(1) + β1".'),
        ("U = 13\nT = 99", 0, 'Right as far as it was read: 1 of 1. Not marked: "T".'),
        ("U = 14\nT = 99", 1, '1 wrong). Not marked: "T".'),
        ("U = 13\nπ = 1 3 2", 0, 'Not marked: "π = 1 3 2".'),
        ("k;V;Z\n1;7;5\n2;8;5\n3;10;5", 0, 'Not marked: "Z".'),
        ("V(1)=7, V(2)=10, V(3)=8", 0, "read each V(k) as the finish time of the k-th job"),
        ("V(2)=10\nV(2)=8", 2, "V(2) is given twice, as 10 and as 8."),
        ("V(1)=7, V(2)=10, V(3)=11", 1, "First error: V(3)"),  # rising, so meant as sorted
        ("V(1)=7, V(2)=10", 0, "read each V(k) as the finish time"),
        ("V(1)=7, V(2)=10, V(3)=9", 1, "read each V(k) as the finish time"),
        ("m;V\n2;7\n2;8\n2;10", 0, "All right: 3 of 3."),
        ("m;V\n3;7\n3;8\n3;10", 0, 'Not marked: "m".'),
        ("rounds: [{L: [1, 2]}, {L: [1, 2]}]", 2, "give each once"),
        ("V(4)=10", 2, "from 1 to 3"),
    ],
)
def test_every_number_of_an_answer_is_marked_or_named(tracer, saved, text, status, verdict):
    ran = tracer(f"check three-jobs {saved(text)}")
    assert ran.status == status and verdict in " ".join((ran.out + ran.err).split())


def test_json_names_what_was_not_marked(tracer, saved):
    ran = tracer(f"check three-jobs {saved('U = 13, T = 9')} --json")
    assert json.loads(ran.out)["skipped"] == ['"T"']


@pytest.mark.parametrize("language", ["en", "ru", "uk"])
def test_our_own_closing_lines_are_a_right_answer(tracer, saved, language):
    lines = tracer(f"solve article --lang {language}").out.splitlines()[1:3]
    ran = tracer(f"check article {saved(chr(10).join(lines))} --json")
    report = json.loads(ran.out)
    assert report["correct"] and len(report["entries"]) == ARTICLE.n + 1 and not ran.err


@pytest.mark.parametrize("data", [DATA, TABLE])
def test_data_and_answer_share_a_file(tracer, saved, data):
    file = saved(data + "V = 7; 8; 10\nΠ = (1, 3, 2)\nU = 13")
    assert "All right: 7 of 7." in tracer(f"check {file}").out
    solved = tracer(f"solve {file}")
    assert "U = 13" in solved.out and "the answer in it is for tracer check" in solved.err


@pytest.mark.parametrize("order", ["'Bus,Van,Red taxi'", "'bus; 1; 2'", "3,1,2"])
def test_the_order_takes_names_and_numbers(tracer, saved, order):
    ran = tracer(f"solve {saved(TABLE)} --order {order} --json")
    assert json.loads(ran.out)["order"] == [3, 1, 2]


def test_a_number_in_the_order_is_never_a_name(tracer, saved):
    file = saved(DATA.replace("=", ": ") + "names: ['3', '1', '2']")
    assert json.loads(tracer(f"solve {file} --order 3,2,1 --json").out)["order"] == [3, 2, 1]


def test_an_unknown_name_in_the_order_lists_the_known_ones(tracer, saved):
    ran = tracer(f"solve {saved(TABLE)} --order Bus,Van,Tram")
    assert ran.status == 2 and '"Tram"' in ran.err and "Red taxi" in ran.err


def test_a_refusal_shows_the_table_and_options_that_work(tracer, saved, snapshot):
    ran = tracer(f"solve {saved(SQUARE)} -m 2")
    snapshot("table-in-doubt", ran.err)
    by_rows = Instance(2, [2, 5, 1], [2, 6, 2], [3, 1, 3])
    options = re.findall(r"--\w+ [\d,]+", ran.err)
    for option, shop in zip(options, [LAST_SORT, by_rows], strict=True):
        solved = json.loads(tracer(f"solve a.txt -m 2 {option} --json").out)
        assert solved["length"] == simulated_length(shop)


def test_the_way_to_the_first_error_keeps_the_options(tracer, saved, folder):
    (folder / "b.txt").write_text("U = 12", encoding="utf-8")
    out = tracer(f"check {saved(SQUARE)} b.txt -m 2 --columns 1,2,3").out
    assert "tracer step a.txt -m 2 --columns 1,2,3 --at" in out


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--columns 1,2", "three different numbers"),
        ("--columns 1,1,2", "three different numbers"),
        ("--rows 0,0,0", "three different numbers"),
        ("--columns 1,2,9", "no durations at number 9"),
        ("--columns 1,2,3 --rows 1,2,3", "not both"),
    ],
)
def test_a_bad_column_selection_is_explained(tracer, saved, options, message):
    ran = tracer(f"solve {saved(SQUARE)} -m 2 {options}")
    assert ran.status == 2 and message in ran.err


def test_selecting_columns_in_a_file_of_lists_is_refused(tracer):
    assert "for tables" in tracer("solve article --rows 1,2,3").err


def test_the_api_selects_columns_too(saved):
    assert load(saved(SQUARE), m=2, columns=[1, 2, 3]) == LAST_SORT
    assert load("a.txt", m=2, rows=[3, 1, 0]) == Instance(2, [3, 1, 3], [2, 5, 1], [0, 0, 0])
    for places in ([1, 2, -3], [1, 2, 3.0]):
        with pytest.raises(ValueError, match="three different numbers"):
            load("a.txt", m=2, columns=places)
