# The app opens on this one. Job 3 waits, a processor waits for job 4, and the last sort matters.
title: Five jobs
m: 2
alpha: [2, 1, 2, 6, 1]
beta: [11, 3, 4, 8, 4]
gamma: [3, 5, 2, 1, 4]
