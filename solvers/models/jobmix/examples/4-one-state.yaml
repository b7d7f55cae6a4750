model: job-mix
title: The probability of one state
notes: >-
  One batch job is at its processor, and the channel holds one batch job and two
  interactive ones. Those three can stand in three orders, so the state is three
  times as likely as each of the paper's ordered states.
arrivals: {rate: 1}
channels:
  - {name: disk, service: {mean: 0.5}}
classes:
  - {name: batch, share: 0.5, cpu: {mean: 0.5}, io_probability: 0.5, channel_probabilities: [1], at_cpu: 1, at_channels: [1]}
  - {name: interactive, share: 0.5, cpu: {mean: 0.25}, io_probability: 0.5, channel_probabilities: [1], at_channels: [2]}
