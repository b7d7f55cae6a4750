model: load-control
title: Figure 5, turnaround against the batch rate
notes: >-
  Open the What if tab. Turnaround climbs steeply in the periods with a heavy
  terminal load, and hardly at all in the others. The paper does not say which
  seven periods it drew. These are, in order, 1 and 5 (light), 4, 6 and 8
  (moderate), and 10 and 14 (heavy).
time_unit: s
terminal:
  arrivals: {rate: 0.04926}
  service: {rate: 0.09279}
  capacity: 5
batch:
  arrivals: {rate: 0.03111}
  service: {rate: 0.11438}
breakpoints: [1, 2, 3, inf]
sweep:
  vary:
    - {path: batch.arrivals.rate, from: 0.005, to: 0.07, step: 0.0025}
    - path: terminal.arrivals.rate
      values: [0.01063, 0.02633, 0.02319, 0.03269, 0.04926, 0.04833, 0.04552]
      also:
        - {path: terminal.service.rate, values: [0.07524, 0.11210, 0.05890, 0.1085, 0.09279, 0.11354, 0.08509]}
        - {path: batch.service.rate, values: [0.20454, 0.14831, 0.17083, 0.18359, 0.11438, 0.07448, 0.08081]}
        - {path: terminal.capacity, values: [5, 5, 5, 5, 5, 10, 10]}
  metrics: [batch_response_time]
  chart: log-lines
