model: load-control
title: Michigan period 3, light load
notes: >-
  Measured rates of the Michigan Terminal System, from Landwehr's Table 1.
time_unit: s
terminal:
  arrivals: {rate: 0.01509}
  service: {rate: 0.06717}
  capacity: 5
batch:
  arrivals: {rate: 0.03028}
  service: {rate: 0.13116}
breakpoints: [1, 2, 3, inf]
