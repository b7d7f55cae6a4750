model: cyclic
title: The IBM 360/67 of the thesis
notes: >-
  Section 4.2 of Mitrani (1972). Its means of 70.5 and 103.6 timer units, of 26
  microseconds each, are given here in seconds. The machine's measured CPU
  utilization was 62%. The thesis doubles the residence time, because three of
  the six jobs were system programs that never left.
time_unit: s
jobs: 6
cpu: {mean: 0.001833}
io: {mean: 0.0026936}
io_probability: 0.9994
