# Too long to work by hand: try the chart's zoom, and the search for a shorter schedule.
title: A busy day
m: 4
alpha: [6, 2, 8, 3, 5, 9, 1, 4, 7, 2, 6, 3, 8, 5, 1, 9, 4, 2, 7, 3, 5, 6, 1, 8]
beta: [22, 9, 31, 14, 5, 27, 18, 35, 7, 24, 12, 29, 16, 8, 33, 20, 11, 26, 6, 30, 17, 13, 21, 28]
gamma: [1, 7, 3, 8, 2, 5, 9, 4, 6, 1, 8, 3, 5, 7, 2, 4, 9, 6, 1, 5, 3, 8, 7, 6]
