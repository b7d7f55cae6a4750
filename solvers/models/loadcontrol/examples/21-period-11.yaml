model: load-control
title: Michigan period 11, heavy load
notes: >-
  Measured rates of the Michigan Terminal System, from Landwehr's Table 1.
time_unit: s
terminal:
  arrivals: {rate: 0.04565}
  service: {rate: 0.08602}
  capacity: 10
batch:
  arrivals: {rate: 0.03426}
  service: {rate: 0.09284}
breakpoints: [1, 2, 3, inf]
