model: memory-limited
title: Editors and compilers
notes: >-
  Two groups of users share a CPU and two disks, and each has its own part of
  memory. Give the compilers more slots: they wait less outside memory, and the
  editors pay for it inside.
time_unit: s
classes:
  - {name: editors, terminals: 20, think: {mean: 8}, memory_slots: 4, demands: [0.15, 0.25, 0.1]}
  - {name: compilers, terminals: 8, think: {mean: 25}, memory_slots: 2, demands: [1.4, 0.4, 0.9]}
stations:
  - {name: cpu}
  - {name: system disk}
  - {name: user disk}
