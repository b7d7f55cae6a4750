model: job-mix
title: The bottleneck is a shared channel
notes: >-
  The faster processor has little memory, so its jobs page to a disk that the
  other needs too. The best split therefore favours the slower one. Its bursts
  are erratic, which under processor sharing changes no mean.
time_unit: s
arrivals: {rate: 1}
channels:
  - {name: disk, service: {mean: 0.05}}
  - {name: tape, service: {mean: 0.1}}
classes:
  - {name: small, share: 0.7, cpu: {mean: 0.01}, io_probability: 0.96, channel_probabilities: [0.9, 0.1]}
  - name: large
    share: 0.3
    cpu: {dist: hyperexponential, mean: 0.1, scv: 10}
    io_probability: 0.8
    channel_probabilities: [0.4, 0.6]
    discipline: ps
