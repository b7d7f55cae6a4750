model: load-control
title: Michigan period 8, moderate load
notes: >-
  Measured rates of the Michigan Terminal System, from Landwehr's Table 1.
time_unit: s
terminal:
  arrivals: {rate: 0.04926}
  service: {rate: 0.09279}
  capacity: 5
batch:
  arrivals: {rate: 0.03111}
  service: {rate: 0.11438}
breakpoints: [1, 2, 3, inf]
