model: network
title: Web requests beside batch jobs
notes: >-
  Requests arrive from outside, while four batch jobs never leave. The requests
  take the capacity that they need, and the batch jobs get the rest. Add batch
  jobs: their throughput hardly grows, but every request takes longer.
time_unit: s
stations:
  - {name: app servers, servers: 4}
  - {name: database}
  - {name: storage}
classes:
  - {name: requests, arrivals: {rate: 20}, demands: [0.08, 0.025, 0.005]}
  - {name: batch, population: 4, demands: [1, 0.8, 0.6]}
