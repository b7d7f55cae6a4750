model: queue
title: A server with variable requests (M/G/1)
notes: >-
  A few long requests hold up all the others. Lower the SCV, or choose
  processor sharing, under which variability costs nothing.
time_unit: ms
arrivals: {rate: 70/s}
service: {dist: lognormal, mean: 10, scv: 4}
