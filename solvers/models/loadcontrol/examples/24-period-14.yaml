model: load-control
title: Michigan period 14, heavy load
notes: >-
  Measured rates of the Michigan Terminal System, from Landwehr's Table 1. The
  printed batch queue is 11% too low.
time_unit: s
terminal:
  arrivals: {rate: 0.04552}
  service: {rate: 0.08509}
  capacity: 10
batch:
  arrivals: {rate: 0.03622}
  service: {rate: 0.08081}
breakpoints: [1, 2, 3, inf]
