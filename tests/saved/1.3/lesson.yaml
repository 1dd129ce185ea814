# Open this file with tracer learn. The app shows your changes whenever you save it.
# Under | you can write anything, if its lines start in the same column.
format: 1
title: |
  A lesson on these numbers
goal: |
  Find the length of the schedule, and see who waits for whom.
# The opening page. A name in braces becomes its number.
text: |
  Jobs: {n}. Processors on stage 2: {m}.
instance:
  m: 2
  alpha: [1, 2, 4, 1]
  beta: [4, 6, 5, 2]
  gamma: [2, 1, 2, 3]
# Change, remove or add tasks. With no tasks, the program chooses them.
tasks:
  - watch: |
      A job leaves stage 1 at its A, and goes to stage 2. Press Enter to watch.
    to: step 1 for job 2
  - choose: |
      Two other jobs each find a free processor. Job 1 leaves stage 1 at {A 1}, with β = {beta 1}, and job 2 at {A 2}, with β = {beta 2}. Which leaves stage 2 first?
    hint: |
      Work out each finish time, in the launch order.
    instance: fresh
    shuffle: true
    options:
      - text: |
          Job 1
        feedback: |
          It leaves at {finish 1}.
        right: finish 1 <= finish 2
      - text: |
          Job 2
        feedback: |
          It leaves at {finish 2}.
        right: finish 2 <= finish 1
  - predict: step 2e in sort 1, pass 1
    text: |
      Which processor frees first? To see, step 2 sorts V, and L with it.
    hint: |
      Give the position of the least entry, not its value.
  - predict: step 3 for job 3
    text: |
      To start stage 2, job 3 must have arrived, and a processor must be free.
    hint: |
      It arrives at {A 3}, and a processor is free at {free 3}. Add β to the later.
  - predict: step 2 for job 4
    text: |
      A job takes the processor that frees first.
    hint: |
      Find the job in L under the first unused entry of V. Which processor ran it?
  - predict: step 3 for job 4
    text: |
      To start stage 2, job 4 must have arrived, and a processor must be free.
    hint: |
      It arrives at {A 4}, and a processor is free at {free 4}. Add β to the later.
  - predict: step 6 for job 2
    text: |
      Stage 3 takes the jobs one at a time, in the order in which they end stage 2.
    hint: |
      It arrives at {finish 2}. Take the later of that and U, and add its γ.
  - spot: slip
    text: |
      Here is somebody else's calculation.
    hint: |
      Work out each finish time, in the launch order.
  - sheet: [finish, V, L, U]
    instance: fresh
    text: |
      Now do the whole calculation, on new numbers.
    hint: |
      Find A, place the jobs one by one, sort, and then find each U.
  - reorder: below length
    text: |
      This order gives {length}. Find a launch order with a shorter schedule.
    hint: |
      Try other jobs in the first place and in the last.
