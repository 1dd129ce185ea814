"""A web page as plain text, so that a test can read it as its user would."""

from html.parser import HTMLParser

_BLOCKS = ("h1", "h2", "p", "div", "tr", "header", "svg", "li")
_EMPTY = ("br", "img", "noembed")


class _Reader(HTMLParser):
    def __init__(self):
        super().__init__()
        self.lines, self.inside = [""], []

    def handle_starttag(self, tag, attributes):
        if tag in _EMPTY:
            return
        self.inside.append(tag)
        if tag in _BLOCKS or tag == "title":
            self.lines.append("")
        if tag in ("td", "th"):
            self.lines[-1] += " |"

    def handle_endtag(self, tag):
        if tag not in _EMPTY:
            self.inside.pop()
        if tag in _BLOCKS:
            self.lines.append("")

    def handle_data(self, text):
        is_bar = self.inside[-2:] == ["rect", "title"]
        if is_bar:
            self.lines[-1] += f"bar {text}"
        elif "body" in self.inside and "svg" not in self.inside:
            self.lines[-1] += f" {text}"


def text_of(path):
    """A line for each paragraph, each row of a table and each bar of a chart."""
    reader = _Reader()
    reader.feed(path.read_text(encoding="utf-8"))
    return "\n".join(" ".join(line.split()) for line in reader.lines if line.strip())
