model: load-control
title: Michigan period 13, heavy load
notes: >-
  Measured rates of the Michigan Terminal System, from Landwehr's Table 1. The
  printed turnaround does not follow from the printed queue by Little's law.
time_unit: s
terminal:
  arrivals: {rate: 0.04517}
  service: {rate: 0.08848}
  capacity: 10
batch:
  arrivals: {rate: 0.03772}
  service: {rate: 0.08650}
breakpoints: [1, 2, 3, inf]
