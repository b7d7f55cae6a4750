model: memory-limited
title: The order of the classes matters
notes: >-
  The manifold method holds the outer classes still while it solves the inner
  ones. That is nearly true of slow jobs and far from true of quick ones. Find
  the best order in the table of orders, and move the classes into it.
time_unit: s
classes:
  - {name: queries, terminals: 15, think: {mean: 2}, memory_slots: 3, demands: [0.1, 0.04]}
  - {name: updates, terminals: 8, think: {mean: 15}, memory_slots: 2, demands: [0.8, 0.6]}
  - {name: reports, terminals: 4, think: {mean: 150}, memory_slots: 2, demands: [20, 5]}
stations:
  - {name: cpu, servers: 2}
  - {name: disk}
