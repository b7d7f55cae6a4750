model: rigid-jobs
title: Positively correlated arrivals
notes: >-
  The gaps have the same law as in the negatively correlated example, but short ones come in
  runs of about a hundred, and waits are long at a quarter of the load. Rate and variability alone say little about the wait.
time_unit: min
servers: 2
size_probabilities: [0.5, 0.5]
arrivals:
  D0: [[-1.00222, 1.00222, 0], [0, -1.00222, 0], [0, 0, -225.75]]
  D1: [[0, 0, 0], [0.9922, 0, 0.01002], [2.2575, 0, 223.4925]]
  rate: 0.2
service: {rate: 1}
