model: load-control
title: 100 terminals and 10 server states
notes: >-
  The rates of period 9, at a size that the paper could not afford to solve.
  Almost no terminal job is lost now, so there is more work, and batch jobs
  wait longer.
time_unit: s
terminal:
  arrivals: {rate: 0.04324}
  service: {rate: 0.07724}
  capacity: 100
batch:
  arrivals: {rate: 0.04056}
  service: {rate: 0.11227}
breakpoints: [1, 2, 3, 4, 5, 6, 7, 8, 9, inf]
