model: central-server
title: Very variable CPU bursts
notes: >-
  During a rare long burst every job gathers at the CPU and the disks run dry.
  So the CPU is less busy than with exponential bursts of the same mean. Make
  the bursts deterministic to see the opposite.
time_unit: ms
jobs: 6
cpu: {dist: hyperexponential, mean: 5, scv: 10}
devices:
  - {name: disk 1, probability: 0.5, service: {mean: 10}}
  - {name: disk 2, probability: 0.45, service: {mean: 10}}
state: [0, 0]
