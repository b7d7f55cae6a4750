model: priority-cyclic
title: Starvation at the disk
notes: >-
  Six equal jobs need far more of the disk than of the CPU. The first two keep
  it busy between them, and each later job waits many times longer than the one
  before. A faster CPU makes that worse: try shorter bursts.
time_unit: ms
io_discipline: non-preemptive
jobs:
  - {cpu: {mean: 2}, io: {mean: 20}, io_probability: 0.9}
  - {cpu: {mean: 2}, io: {mean: 20}, io_probability: 0.9}
  - {cpu: {mean: 2}, io: {mean: 20}, io_probability: 0.9}
  - {cpu: {mean: 2}, io: {mean: 20}, io_probability: 0.9}
  - {cpu: {mean: 2}, io: {mean: 20}, io_probability: 0.9}
  - {cpu: {mean: 2}, io: {mean: 20}, io_probability: 0.9}
