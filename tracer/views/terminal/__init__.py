"""Tools for terminal output: layout, colours, symbols, Markdown and table previews."""
