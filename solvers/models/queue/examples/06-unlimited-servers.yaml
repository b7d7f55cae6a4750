model: queue
title: How many visitors are in the museum? (M/G/∞)
notes: >-
  Nobody waits, since each visitor is their own server. The number inside is
  Poisson, and its mean is the arrival rate times the mean visit. Change the
  variability of a visit, and see that no result moves.
time_unit: min
arrivals: {rate: 12/h}
service: {dist: lognormal, mean: 90, scv: 0.5}
servers: inf
