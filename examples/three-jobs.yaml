# The last job overtakes the second, so the last sort decides the length.
title: Three jobs
m: 2
alpha: [2, 2, 3]
beta: [5, 6, 1]
gamma: [1, 2, 3]
order: [1, 2, 3]
