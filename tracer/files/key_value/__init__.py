"""Readers for key-value files: YAML, and lines of the form `name = values`."""
