model: memory-limited
title: Thousands of terminals
notes: >-
  The clerks ask for more than the computer can do, so hundreds of their jobs
  wait. Their limit on slots protects the other two classes. The exact chain
  would have over 100 million states.
time_unit: s
method: iterative
classes:
  - {name: clerks, terminals: 3000, think: {mean: 30}, memory_slots: 12, demands: [0.04, 0.008, 0.006]}
  - {name: tellers, terminals: 800, think: {mean: 20}, memory_slots: 16, demands: [0.03, 0.004, 0.008]}
  - {name: managers, terminals: 50, think: {mean: 60}, memory_slots: 4, demands: [0.5, 0.1, 0.1]}
stations:
  - {name: cpu, servers: 4}
  - {name: disk 1}
  - {name: disk 2}
