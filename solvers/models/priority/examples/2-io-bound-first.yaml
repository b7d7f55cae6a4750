model: priority-cyclic
title: I/O-bound first can lose
notes: >-
  The usual advice is to give the I/O-bound jobs the highest priority. Here that
  also gives them the device, so the CPU-bound jobs sit in its queue and the CPU
  is busy only 50% of the time. Reverse the order, and it is busy nearly 90%.
io_discipline: non-preemptive
jobs:
  - {name: copy, cpu: {mean: 0.1}, io: {mean: 1}, io_probability: 0.9}
  - {name: search, cpu: {mean: 0.5}, io: {mean: 1}, io_probability: 0.9}
  - {name: sort, cpu: {mean: 1}, io: {mean: 1}, io_probability: 0.9}
  - {name: render, cpu: {mean: 3}, io: {mean: 1}, io_probability: 0.9}
