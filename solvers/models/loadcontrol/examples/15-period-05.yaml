model: load-control
title: Michigan period 5, light load
notes: >-
  Measured rates of the Michigan Terminal System, from Landwehr's Table 1.
time_unit: s
terminal:
  arrivals: {rate: 0.02633}
  service: {rate: 0.11210}
  capacity: 5
batch:
  arrivals: {rate: 0.04994}
  service: {rate: 0.14831}
breakpoints: [1, 2, 3, inf]
