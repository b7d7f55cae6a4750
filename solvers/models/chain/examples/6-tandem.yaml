model: markov
title: Two stations in a row
notes: >-
  A state counts the jobs at two stations, which together hold at most two.
  Names that are pairs of numbers are drawn as a lattice. The target is the
  states in which an arrival is lost.
transitions:
  - {from: 0/0, to: 1/0, rate: 1}
  - {from: 1/0, to: 2/0, rate: 1}
  - {from: 0/1, to: 1/1, rate: 1}
  - {from: 1/0, to: 0/1, rate: 2}
  - {from: 2/0, to: 1/1, rate: 2}
  - {from: 1/1, to: 0/2, rate: 2}
  - {from: 0/1, to: 0/0, rate: 3}
  - {from: 1/1, to: 1/0, rate: 3}
  - {from: 0/2, to: 0/1, rate: 3}
target: [2/0, 1/1, 0/2]
