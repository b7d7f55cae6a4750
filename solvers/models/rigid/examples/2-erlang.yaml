model: rigid-jobs
title: Regular arrivals (Erlang)
notes: >-
  The same load as with Poisson arrivals, but more evenly spaced. Waits are shorter.
time_unit: min
servers: 2
size_probabilities: [0.5, 0.5]
arrivals: {dist: erlang, mean: 1.25, phases: 2}
service: {rate: 1}
