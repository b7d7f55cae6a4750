model: priority-cyclic
title: One erratic job delays the rest
notes: >-
  An I/O service cannot be interrupted, so its whole law matters, not only its
  mean. The report job has the lowest priority, yet its rare long transfers hold
  up the others. Lower its scv from 25 to 1, and watch their cycle times.
time_unit: ms
io_discipline: non-preemptive
jobs:
  - {name: audio, cpu: {mean: 6}, io: {dist: deterministic, mean: 4}, io_probability: 0.99}
  - {name: database, cpu: {mean: 10}, io: {dist: uniform, min: 2, max: 12}, io_probability: 0.9}
  - {name: report, cpu: {mean: 8}, io: {dist: lognormal, mean: 20, scv: 25}, io_probability: 0.95}
