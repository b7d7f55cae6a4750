model: rigid-jobs
title: A cluster of 16 nodes
notes: >-
  Jobs ask for 1, 2, 4, 8 or 16 nodes, and the larger ones run longer. The rare job that needs
  the whole cluster has to drain it first.
time_unit: min
servers: 16
size_probabilities: [0.3, 0.25, 0, 0.25, 0, 0, 0, 0.15, 0, 0, 0, 0, 0, 0, 0, 0.05]
arrivals: {rate: 1.5}
service_rates: [1, 1, 1, 0.8, 0.8, 0.8, 0.8, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.5]
