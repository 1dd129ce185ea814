# The teacher's copy of every variant. `tracer grade` marks against it.
format: 2
jobs: 4
m: 2
seed: 0
students:
  - id: student-a-48c935
    student: "Student A"
    email: "a@univ.example"
    m: 2
    alpha: [6, 4, 4, 1]
    beta: [5, 12, 6, 4]
    gamma: [3, 1, 5, 1]
    earlier:
      - id: student-a-f10806
        student: "Student A"
        email: "a@univ.example"
        m: 2
        alpha: [4, 5, 1, 1]
        beta: [5, 4, 11, 6]
        gamma: [5, 2, 1, 3]
  - id: student-b-cd4fc2
    student: "Student B"
    email: "b@univ.example"
    m: 2
    alpha: [3, 1, 5, 2]
    beta: [9, 4, 6, 7]
    gamma: [1, 6, 2, 2]
