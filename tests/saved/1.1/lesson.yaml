format: 1
edition: 2
title: Fresh numbers
goal: Keep every key of a lesson readable.
text: There are {n} jobs.
instance: fresh 6
treats: [always-first]
recap: [Take V(p)., Sort once more.]
tasks:
  - predict: A(3)
    text: What is A(3)?
    hint: [Add up the α's., "It is {A(3)}."]
  - spot: always-first
    hint: Cross out each used entry.
  - sheet: [A, U]
    exam: true
    hint: Begin with A.
