"""What leaves the program: web pages, pictures and JSON."""
