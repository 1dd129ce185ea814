import errno

import pytest

from tracer import __version__
from tracer.files.user_folder import save_preference


def test_version(tracer):
    assert tracer("--version") == (0, f"flowshop-tracer {__version__}\n", "")


def test_help_lists_commands_and_options(tracer):
    general, solve = (" ".join(tracer(line).out.split()) for line in ("-h", "solve -h"))
    assert "learn Take the course new-lesson Write" in general and "FILE is a path" not in general
    assert "Usage: tracer solve" in solve and "FILE is a path" in solve
    assert "-m, --processors M The number" in solve and "--json Print JSON" in solve


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("solve ties --jsno", 'no option "--jsno". Did you mean --json? See tracer solve --help.'),
        ("solve ties -m", "-m is missing its value"),
        ("solve my file.csv", 'Too many arguments: "file.csv".'),
        ("assign roster.txt", "--out is missing"),
        ("mine.yaml", "use tracer step FILE"),
        ("solve -- --lang", "--lang: There is no such file"),
        ("examples nothing", "Choose one of article"),
        ("step --at -1", "There is no step -1"),
    ],
)
def test_a_bad_call_says_how_to_fix_it(tracer, line, message):
    status, _out, err = tracer(line)
    assert status == 2 and message in err


def test_the_language_chosen_in_the_app_yields_to_the_variable_and_the_option(tracer, monkeypatch):
    save_preference("language", "uk")
    assert "Schedule length" in tracer("solve ties").out
    monkeypatch.delenv("TRACER_LANG")
    assert "Довжина розкладу" in tracer("solve ties").out
    assert "Длина расписания" in tracer("solve --lang=ru ties").out


def failing_with(error):
    def fail(*_arguments):
        raise error

    return fail


def test_ctrl_c_ends_a_command_in_silence(tracer, monkeypatch):
    monkeypatch.setattr("tracer.cli.options.open_file", failing_with(KeyboardInterrupt()))
    assert tracer("solve ties") == (130, "", "")


@pytest.mark.parametrize("error", [OSError(errno.EIO, "bad"), OSError(errno.EINVAL, "bad", "a")])
def test_a_system_error_is_not_taken_for_a_closed_pipe(tracer, folder, monkeypatch, error):
    monkeypatch.setattr("tracer.cli.options.open_file", failing_with(error))
    with (folder / "out").open("w", encoding="utf-8") as sink:
        monkeypatch.setattr("sys.stdout", sink)
        status, _out, err = tracer("solve ties")
    assert status == 2 and "system error" in err


def test_a_chart_never_overwrites_its_input(tracer, folder):
    text = tracer("examples ties").out
    (folder / "a.yaml").write_text(text, encoding="utf-8")
    assert tracer("solve a.yaml --svg ./a.yaml").status == 2
    assert (folder / "a.yaml").read_text(encoding="utf-8") == text
