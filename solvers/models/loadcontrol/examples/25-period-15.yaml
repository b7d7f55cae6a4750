model: load-control
title: Michigan period 15, heavy load
notes: >-
  Measured rates of the Michigan Terminal System, from Landwehr's Table 1. The
  printed batch queue is 35% too low.
time_unit: s
terminal:
  arrivals: {rate: 0.04544}
  service: {rate: 0.07779}
  capacity: 10
batch:
  arrivals: {rate: 0.03528}
  service: {rate: 0.08594}
breakpoints: [1, 2, 3, inf]
