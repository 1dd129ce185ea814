from tests.views.lines import plain
from tracer import Instance, schedule
from tracer.core.critical_path import PathSegment
from tracer.views.results.schedule_summary import format_critical_path, solution_lines

PATH = [
    PathSegment(1, 1, 2),
    PathSegment(1, 2, 2),
    PathSegment(1, 3, 3),
    PathSegment(2, 3, 1),
    PathSegment(3, 3, 3),
    PathSegment(3, 2, 2),
]


def test_a_long_critical_sum_folds_the_stages_with_three_terms_or_more():
    assert format_critical_path(PATH, max_terms=6)[0] == "U = α1 + α2 + α3 + β3 + γ3 + γ2"
    assert format_critical_path(PATH, max_terms=5) == (
        "U = (α of 3 jobs) + β3 + γ3 + γ2",
        "  = 7 + 1 + 3 + 2 = 13",
    )


def test_a_shop_with_no_work_has_a_solution_too():
    lines = plain(solution_lines(schedule(Instance(1, [0], [0], [0])), 80, colour=False))
    assert "Schedule length U = 0" in lines
