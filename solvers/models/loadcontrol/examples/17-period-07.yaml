model: load-control
title: Michigan period 7, moderate load
notes: >-
  Measured rates of the Michigan Terminal System, from Landwehr's Table 1. The
  paper also solves it with a capacity of 5.
time_unit: s
terminal:
  arrivals: {rate: 0.0370}
  service: {rate: 0.08522}
  capacity: 10
batch:
  arrivals: {rate: 0.03522}
  service: {rate: 0.10421}
breakpoints: [1, 2, 3, inf]
