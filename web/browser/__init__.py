"""Runs the app in a web page. It runs in Pyodide, and in tests without a browser."""
