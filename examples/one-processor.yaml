# With m = 1 nobody overtakes: this is the classic three-machine flow shop.
title: One processor on every stage
m: 1
alpha: [4, 1, 5, 2]
beta: [3, 6, 2, 4]
gamma: [5, 2, 1, 6]
