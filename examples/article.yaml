# The worked example of L. N. Kozachok's article (2010).
title: The article's example
m: 5
alpha: [1, 2, 1, 2, 1, 2, 1, 2, 1, 2]
beta: [9, 1, 9, 8, 14, 9, 10, 4, 5, 5]
gamma: [2, 5, 1, 0.5, 0.3, 0.2, 0.8, 3, 2, 1]
