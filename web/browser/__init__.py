"""What joins the app to a web page. It runs in Pyodide, and in tests without a browser."""
