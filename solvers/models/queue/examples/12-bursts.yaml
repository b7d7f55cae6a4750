model: queue
title: Traffic that comes in bursts (MAP/PH/c)
notes: Requests switch between a quiet and a busy rate. The servers are half idle, yet the bursts make long lines.
time_unit: s
arrivals:
  D0: [[-0.55, 0.05], [0.15, -4.65]]
  D1: [[0.5, 0], [0, 4.5]]
  rate: 1.5
service: {dist: erlang, mean: 1, phases: 2}
servers: 3
