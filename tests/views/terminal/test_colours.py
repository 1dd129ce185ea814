from tracer.views.terminal.colours import job_colour


def test_eleven_jobs_in_a_row_have_different_colours():
    assert len({job_colour(job) for job in range(7, 18)}) == 11
