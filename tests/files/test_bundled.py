from tracer import load
from tracer.files.bundled import display_names, display_title
from tracer.language import set_language


def test_a_users_file_wins_over_an_example(folder):
    assert load("ARTICLE").n == 10
    (folder / "article").write_bytes(b"m: 1\nalpha: 1\nbeta: 1\ngamma: 1")
    assert load("article").n == 1


def test_only_an_examples_title_is_translated():
    set_language("ru")
    assert display_title("Three jobs") != "Three jobs"
    assert display_title("Options") == "Options"  # though the program has this word too


def test_only_an_examples_job_names_are_translated(tracer):
    assert "Такси" in tracer("solve garage --lang ru").out
    assert '"Taxi"' in tracer("solve garage --json --lang ru").out
    assert display_names(["Van", "Taxi"]) == ("Van", "Taxi")


def test_the_names_that_are_shown_give_an_order_and_label_the_picture(tracer, folder):
    order = "Купе,Такси,Пикап,Хэтчбек,Минибус,Van"
    assert tracer(f"solve garage --lang ru --order {order} --svg chart.svg").status == 0
    assert "Такси" in (folder / "chart.svg").read_text(encoding="utf-8")
