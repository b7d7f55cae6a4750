model: load-control
title: Michigan period 1, light load
notes: >-
  Measured rates of the Michigan Terminal System, from Landwehr's Table 1.
time_unit: s
terminal:
  arrivals: {rate: 0.01063}
  service: {rate: 0.07524}
  capacity: 5
batch:
  arrivals: {rate: 0.02465}
  service: {rate: 0.20454}
breakpoints: [1, 2, 3, inf]
