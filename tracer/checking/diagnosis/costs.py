"""How unlikely we find each deviation. Of two explanations, the cheaper is preferred.

tests/checking/diagnosis/test_costs.py has, for each cost, a sheet that is misjudged without it.
"""

# A known mistake. A habit is one idea, however often it shows, so it is the likeliest.
HABIT = 4.0
HABIT_ELSEWHERE = 0.5  # the same habit at a second decision is hardly more to suppose
ONE_OFF = 5.0  # made at one opportunity and not at another, yet likelier than a bare slip
REPEAT = 3.0  # each further one-off: who has slipped so once may well do it again

# A value that no rule gives. A large or an odd one adds up to 1.
SLIP = 5.5

# Added to a slip's cost, so that of two slips that fit alike, the simpler is preferred.
WRONG_SUM = 0.2  # a wrong A that is not written down supposes more than a wrong finish
WRONG_ENTRY = 0.3  # so does following the wrong job
MISWRITTEN_A_OR_PROCESSOR = 0.6  # writing one number and going on with another is rare
MISWRITTEN = 1.2  # and rarer in a finish, V, L or U, which are read back at once
MISCOPIED = 1.1  # a time is more often worked out wrongly than copied into V wrongly

# For supposing that a right entry was wrong at first, and was corrected.
CORRECTION = 1.0
