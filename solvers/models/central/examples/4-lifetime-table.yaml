model: central-server
title: Thrashing from a table of lifetimes
notes: >-
  The table has the CPU time between page faults with 1, 2, ... jobs in memory.
  Six working sets fit. The seventh does not, and the utilization falls at once.
time_unit: ms
jobs: 4
cpu: {mean: 10}
devices:
  - {name: disk 1, probability: 0.5, service: {mean: 16}}
  - {name: disk 2, probability: 0.45, service: {mean: 16}}
paging:
  service: {mean: 10}
  lifetimes: [400, 380, 340, 280, 200, 110, 14, 7, 4, 3]
