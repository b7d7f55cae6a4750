model: load-control
title: Michigan period 10, heavy load
notes: >-
  Measured rates of the Michigan Terminal System, from Landwehr's Table 1. The
  paper also solves it with a capacity of 5.
time_unit: s
terminal:
  arrivals: {rate: 0.04833}
  service: {rate: 0.11354}
  capacity: 10
batch:
  arrivals: {rate: 0.03826}
  service: {rate: 0.07448}
breakpoints: [1, 2, 3, inf]
