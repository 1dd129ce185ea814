"""Files of keys and values: YAML, and lines of the form `name = values`."""
