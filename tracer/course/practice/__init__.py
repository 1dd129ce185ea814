"""Questions on a trace, the quiz that asks them, and fresh instances to ask about."""
