model: memory-limited
title: Eight classes
notes: >-
  The exact chain would have billions of states, but memory has only 6,561.
  Compare the manifold method with the iterative one.
time_unit: s
classes:
  - {name: backups, terminals: 6, think: {mean: 600}, memory_slots: 2, demands: [2, 6, 8]}
  - {name: reports, terminals: 12, think: {mean: 200}, memory_slots: 2, demands: [3, 1.5, 1]}
  - {name: tests, terminals: 10, think: {mean: 90}, memory_slots: 2, demands: [2.5, 0.3, 0.6]}
  - {name: builds, terminals: 8, think: {mean: 60}, memory_slots: 2, demands: [2, 0.4, 0.5]}
  - {name: orders, terminals: 20, think: {mean: 30}, memory_slots: 2, demands: [0.2, 0.1, 0.25]}
  - {name: queries, terminals: 15, think: {mean: 15}, memory_slots: 2, demands: [0.15, 0.2, 0.1]}
  - {name: editing, terminals: 25, think: {mean: 12}, memory_slots: 2, demands: [0.1, 0.06, 0.08]}
  - {name: mail, terminals: 20, think: {mean: 20}, memory_slots: 2, demands: [0.08, 0.1, 0.05]}
stations:
  - {name: cpu, servers: 2}
  - {name: disk 1}
  - {name: disk 2}
