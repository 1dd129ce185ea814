# An answer that takes V(1) in every round, as the article's text says.
# Try: tracer check article article-mistaken
finish: [10, 4, 13, 14, 21, 18, 20, 16, 18, 20]
processor: [1, 2, 3, 4, 5, 2, 2, 2, 2, 2]
V: [4, 10, 13, 14, 16, 18, 18, 20, 20, 21]
L: [2, 1, 3, 4, 8, 6, 9, 7, 10, 5]
U: [9, 12, 14, 14.5, 19, 19.2, 21.2, 22, 23, 23.3]
