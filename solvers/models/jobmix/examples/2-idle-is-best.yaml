model: job-mix
title: A processor that is best left idle
notes: >-
  The shares are in proportion to speed, so all three processors are equally
  busy. The best split does better by not using the slowest at all. Raise the
  arrival rate until it is needed.
time_unit: s
arrivals: {rate: 3}
channels:
  - {name: disk, service: {mean: 0.02}}
classes:
  - {name: new, share: 0.6, cpu: {mean: 0.05}, io_probability: 0.7, channel_probabilities: [1]}
  - {name: old, share: 0.3, cpu: {mean: 0.1}, io_probability: 0.7, channel_probabilities: [1]}
  - {name: oldest, share: 0.1, cpu: {mean: 0.3}, io_probability: 0.7, channel_probabilities: [1]}
