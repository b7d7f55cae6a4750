model: central-server
title: Thrashing
notes: >-
  Each job that is added leaves the others less memory, so they fault more
  often. Past the best number of jobs, the CPU mostly waits for pages. Double
  the memory and see how far the peak moves.
time_unit: ms
jobs: 12
cpu: {mean: 20}
devices:
  - {name: disk, probability: 0.95, service: {mean: 18}}
paging:
  service: {mean: 10}
  curve: {memory: 256, pages: 64, lifetime: 40, exponent: 2}
