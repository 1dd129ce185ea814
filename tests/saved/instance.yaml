student: "Student A"
id: "student-a-f10806"
format: 1
title: "Three jobs"
m: 2
alpha: [2, 2, 3]
beta: [5, 6, 1]
gamma: [1, 2, 3]
names: ["Van", "007", ""]

answer:
  finish: [7, 10, _]
  rounds:
    - {V: [7, 10], L: [1, 2]}
  U: [_, _, 13]
