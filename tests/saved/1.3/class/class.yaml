# Копія всіх варіантів для викладача. За нею перевіряє `tracer grade`.
format: 1
jobs: 4
m: 2
seed: 7
language: uk
students:
  - id: student-a-0b218e
    student: "Student A"
    email: "a@univ.example"
    m: 2
    alpha: [6, 3, 1, 3]
    beta: [2, 10, 4, 9]
    gamma: [6, 1, 6, 3]
  - id: student-b-525727
    student: "Student B"
    email: "b@univ.example"
    m: 2
    alpha: [5, 4, 2, 3]
    beta: [3, 11, 7, 3]
    gamma: [2, 1, 5, 5]
