model: rigid-jobs
title: Irregular arrivals (hyperexponential)
notes: >-
  The same load, with mostly short gaps and a few long ones. Waits are three times those of Poisson arrivals.
time_unit: min
servers: 2
size_probabilities: [0.5, 0.5]
arrivals: {dist: hyperexponential, probabilities: [0.9, 0.1], means: [0.625, 6.875]}
service: {rate: 1}
