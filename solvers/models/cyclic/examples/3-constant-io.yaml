model: cyclic
title: The IBM 360/67 with constant I/O times
notes: >-
  Section 4.5 of the thesis. With the same means, a steadier device raises the
  CPU's utilization and shortens the queue that a job finds there.
time_unit: s
jobs: 6
cpu: {mean: 0.001833}
io: {dist: deterministic, mean: 0.0026936}
io_probability: 0.9994
