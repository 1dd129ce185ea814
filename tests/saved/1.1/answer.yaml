format: 1
title: "Saved"
m: 2
alpha: [2, 2, 3]
beta: [5, 6, 1]
gamma: [1, 2, 3]

# Put your numbers in place of the _ marks. Write decimals like 0.5.
answer:
  # when each job leaves stage 2, by job number
  finish: [7, 10, 8]
  # which stage-2 processor runs each job, by job number
  processor: [1, 2, 1]
  # the running sums of α, in launch order; you may leave these out
  A: [2, 4, 7]
  # the finish times after the last sort
  V: [7, 10, 8]
  # the jobs in that same order
  L: [1, 2, 3]
  # the value after step 5, and after each turn of step 6
  U: [8, 12, 15]
