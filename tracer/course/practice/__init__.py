"""Questions on a trace, the quiz that asks them, and random instances to practise on."""
