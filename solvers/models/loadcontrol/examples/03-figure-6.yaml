model: load-control
title: Figure 6, turnaround against the terminal rate
notes: >-
  Open the What if tab. Batch turnaround has a knee where terminal work starts
  to fill the server. The paper does not say which two periods it drew. These
  are, in order, 3 (light) and 14 (heavy).
time_unit: s
terminal:
  arrivals: {rate: 0.01509}
  service: {rate: 0.06717}
  capacity: 5
batch:
  arrivals: {rate: 0.03028}
  service: {rate: 0.13116}
breakpoints: [1, 2, 3, inf]
sweep:
  vary:
    - {path: terminal.arrivals.rate, from: 0.005, to: 0.045, step: 0.002}
    - path: batch.arrivals.rate
      values: [0.03028, 0.03622]
      also:
        - {path: terminal.service.rate, values: [0.06717, 0.08509]}
        - {path: batch.service.rate, values: [0.13116, 0.08081]}
        - {path: terminal.capacity, values: [5, 10]}
  metrics: [batch_response_time]
