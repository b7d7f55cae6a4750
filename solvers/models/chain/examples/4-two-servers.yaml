model: markov
title: A queue as a birth-death chain
notes: >-
  This is M/M/2/3, and a state is the number of jobs. With that number as the
  reward, the mean reward is the mean queue. The time in the last state is the
  share of arrivals that are lost.
states: [0, 1, 2, 3]
generator:
  - [-3, 3, 0, 0]
  - [2, -5, 3, 0]
  - [0, 4, -7, 3]
  - [0, 0, 4, -4]
rewards: [0, 1, 2, 3]
