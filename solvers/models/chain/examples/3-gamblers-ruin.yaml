model: markov
title: The gambler's ruin
notes: >-
  A gambler bets one coin at a time, wins 45% of the bets, and stops at none or
  five. Both ends absorb, so the long run depends on the start. Try other starts.
states: [broke, 1, 2, 3, 4, rich]
transition_matrix:
  - [1, 0, 0, 0, 0, 0]
  - [0.55, 0, 0.45, 0, 0, 0]
  - [0, 0.55, 0, 0.45, 0, 0]
  - [0, 0, 0.55, 0, 0.45, 0]
  - [0, 0, 0, 0.55, 0, 0.45]
  - [0, 0, 0, 0, 0, 1]
start: 3
target: [rich]
