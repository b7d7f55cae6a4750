model: load-control
title: Michigan period 4, moderate load
notes: >-
  Measured rates of the Michigan Terminal System, from Landwehr's Table 1.
time_unit: s
terminal:
  arrivals: {rate: 0.02319}
  service: {rate: 0.05890}
  capacity: 5
batch:
  arrivals: {rate: 0.03542}
  service: {rate: 0.17083}
breakpoints: [1, 2, 3, inf]
