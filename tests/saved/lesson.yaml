format: 1
title: Who waits?
goal: See when a job has to wait for a processor.
text: |
  A garage has {m} bays. The third car is ready at {A 3}, but is a bay **free**?
instance:
  m: 2
  alpha: [1, 1, 1]
  beta: [4, 3, 6]
  gamma: [1, 2, 1]
assume:
  - free 3 > A 3
tasks:
  - watch: The first two cars each get a bay. Press Enter.
    to: step 2 for job 3
    notes:
      - at: step 1 for job 2
        text: Car 2 leaves its bay at {finish 2}.
  - predict: step 3 for job 3
    text: Now car 3.
    hint: No bay is free before {free 3}.
  - choose: Who waited?
    at: step 3 for job 3
    options:
      - text: The car
        right: free 3 > A 3
        feedback: Yes, for {free 3 - A 3} minutes.
      - text: The bay
        feedback: Both bays were busy at {A 3}.
    hint: Which was ready first?
  - sheet: [V, L, U]
    text: Finish the calculation.
    hint: The length is {length}.
  - reorder: optimum
    text: Find the best order.
    hint: Start the longest repair first.
