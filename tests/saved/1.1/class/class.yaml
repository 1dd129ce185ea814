# The teacher's copy of every variant. `tracer grade` marks against it.
format: 1
jobs: 8
m: 3
seed: 5
students:
  - id: student-a-5c1584
    student: "Student A"
    email: "A@univ.example"
    id_number: "00417"
    group: "X-1"
    m: 2
    alpha: [2, 2, 3]
    beta: [5, 6, 1]
    gamma: [1, 2, 3]
  - id: student-b-f11667
    student: "Student B"
    email: "b@univ.example"
    id_number: "00988"
    group: "X-2"
    m: 1
    alpha: [1, 2]
    beta: [3, 4]
    gamma: [5, 6]
    order: [2, 1]
  - id: student-c-320398
    student: "Student C"
    email: "c@univ.example"
    id_number: "00033"
    group: "X-2"
    m: 2
    alpha: [1, 1]
    beta: [2, 2]
    gamma: [3, 3]
  - id: student-d-5e35c4
    student: "Student D"
    email: "d@univ.example"
    id_number: "00034"
    group: "X-2"
    m: 2
    alpha: [1, 1]
    beta: [2, 2]
    gamma: [3, 4]
