model: memory-limited
title: The order of the classes matters
notes: >-
  The manifold method holds the outer classes still while it solves the inner
  ones. That is nearly true of slow jobs and far from true of quick ones. Find
  the best order in the table of orders, and move the classes into it.
time_unit: s
classes:
  - {name: queries, terminals: 6, think: {mean: 1.2}, memory_slots: 4, demands: [0.1, 0.01]}
  - {name: updates, terminals: 20, think: {mean: 40}, memory_slots: 1, demands: [0.7, 0.1]}
  - {name: reports, terminals: 3, think: {mean: 400}, memory_slots: 2, demands: [15, 25]}
stations:
  - {name: cpu}
  - {name: disk}
