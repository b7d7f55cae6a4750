model: load-control
title: Michigan period 12, heavy load
notes: >-
  Measured rates of the Michigan Terminal System, from Landwehr's Table 1. The
  printed batch queue is 6% too low.
time_unit: s
terminal:
  arrivals: {rate: 0.04906}
  service: {rate: 0.08846}
  capacity: 10
batch:
  arrivals: {rate: 0.04778}
  service: {rate: 0.11962}
breakpoints: [1, 2, 3, inf]
