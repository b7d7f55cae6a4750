model: rigid-jobs
title: Negatively correlated arrivals
notes: >-
  Long and short gaps take turns, so the queue has time to recover. Compare the positively correlated example.
time_unit: min
servers: 2
size_probabilities: [0.5, 0.5]
arrivals:
  D0: [[-1.00222, 1.00222, 0], [0, -1.00222, 0], [0, 0, -225.75]]
  D1: [[0, 0, 0], [0.01002, 0, 0.9922], [223.4925, 0, 2.2575]]
  rate: 0.8
service: {rate: 1}
