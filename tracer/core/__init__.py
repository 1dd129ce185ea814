"""The shop, the article's algorithm and the finished schedule."""
