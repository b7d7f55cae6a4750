model: load-control
title: Michigan period 2, light load
notes: >-
  Measured rates of the Michigan Terminal System, from Landwehr's Table 1.
time_unit: s
terminal:
  arrivals: {rate: 0.01014}
  service: {rate: 0.05739}
  capacity: 5
batch:
  arrivals: {rate: 0.02063}
  service: {rate: 0.1741}
breakpoints: [1, 2, 3, inf]
