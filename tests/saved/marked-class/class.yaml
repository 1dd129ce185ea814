# The teacher's copy of every variant. `tracer grade` marks against it.
format: 1
seed: 0
students:
  - id: student-a-f10806
    student: "Student A"
    m: 4
    alpha: [4, 2, 6, 3, 1, 1, 1, 1]
    beta: [3, 4, 8, 15, 16, 20, 7, 6]
    gamma: [1, 4, 6, 2, 6, 3, 3, 5]
  - id: student-b-cd4fc2
    student: "Student B"
    m: 4
    alpha: [5, 3, 3, 2, 2, 4, 5, 2]
    beta: [3, 19, 7, 20, 20, 17, 2, 10]
    gamma: [4, 1, 3, 5, 5, 5, 5, 2]
