model: cyclic
title: Warming up from an idle CPU
notes: >-
  The load is balanced, so in the long run every queue length is equally likely.
  Double the number of jobs, and settling takes over three times as long.
jobs: 5
cpu: {mean: 1}
io: {mean: 1.25}
io_probability: 0.8
start_at_cpu: 0
times: [1, 2, 5, 10, 20, 50]
