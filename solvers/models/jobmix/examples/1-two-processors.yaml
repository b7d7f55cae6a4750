model: job-mix
title: A fast and a slow processor
notes: >-
  Palacios had in mind a CDC 6600 and a CDC 6400 that shared their I/O. These
  figures are made up: one processor is three times as fast as the other, and
  gets 60% of the jobs. Guess the best share, then look under Best split.
time_unit: s
arrivals: {rate: 0.6}
channels:
  - {name: drum, service: {mean: 0.02}}
  - {name: disk, service: {mean: 0.06}}
classes:
  - {name: fast, share: 0.6, cpu: {mean: 0.05}, io_probability: 0.95, channel_probabilities: [0.6, 0.4]}
  - {name: slow, share: 0.4, cpu: {mean: 0.15}, io_probability: 0.95, channel_probabilities: [0.6, 0.4]}
