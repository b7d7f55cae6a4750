model: load-control
title: Michigan period 9, heavy load
notes: >-
  Landwehr measured the Michigan Terminal System in 15 periods. In this one
  terminals need 56% of the CPU and batch jobs 36%. The longer terminal jobs
  have kept the server, the more of them must be waiting to keep it again, and
  after three in a row a batch job always gets a turn. Try breakpoints of 0,
  0, which always put terminals first.
time_unit: s
terminal:
  arrivals: {rate: 0.04324}
  service: {rate: 0.07724}
  capacity: 10
batch:
  arrivals: {rate: 0.04056}
  service: {rate: 0.11227}
breakpoints: [1, 2, 3, inf]
