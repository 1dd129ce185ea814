# Jobs 1 and 2 leave stage 2 together. Either may go first: the length is the same.
title: Equal finish times
m: 3
alpha: [1, 1, 1]
beta: [4, 3, 1]
gamma: [1, 2, 3]
