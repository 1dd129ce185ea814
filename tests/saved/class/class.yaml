# The teacher's copy of every variant. `tracer grade` marks against it.
format: 1
seed: 0
students:
  - id: student-a-f10806
    student: "Student A"
    m: 3
    alpha: [1, 4, 3, 2, 2, 3, 3, 4]
    beta: [3, 12, 3, 11, 12, 16, 8, 11]
    gamma: [5, 3, 6, 4, 2, 2, 5, 4]
  - id: student-b-cd4fc2
    student: "Student B"
    m: 3
    alpha: [1, 1, 1, 5, 1, 2, 5, 2]
    beta: [5, 11, 6, 7, 16, 13, 2, 9]
    gamma: [4, 1, 1, 3, 5, 5, 6, 1]
