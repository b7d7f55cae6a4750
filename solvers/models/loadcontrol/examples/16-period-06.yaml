model: load-control
title: Michigan period 6, moderate load
notes: >-
  Measured rates of the Michigan Terminal System, from Landwehr's Table 1.
time_unit: s
terminal:
  arrivals: {rate: 0.03269}
  service: {rate: 0.1085}
  capacity: 5
batch:
  arrivals: {rate: 0.06769}
  service: {rate: 0.18359}
breakpoints: [1, 2, 3, inf]
