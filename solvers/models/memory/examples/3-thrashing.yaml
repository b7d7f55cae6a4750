model: memory-limited
title: Measured rates that thrash
notes: >-
  These rates fall once more than four jobs share memory. With six slots the
  system swings between a nearly empty memory and a full, slow one. Try four slots.
time_unit: s
classes:
  - {name: users, terminals: 40, think: {mean: 26}, memory_slots: 6}
rates:
  - {in_memory: [1], throughputs: [1.2]}
  - {in_memory: [2], throughputs: [2]}
  - {in_memory: [3], throughputs: [2.5]}
  - {in_memory: [4], throughputs: [2.6]}
  - {in_memory: [5], throughputs: [2.1]}
  - {in_memory: [6], throughputs: [1.1]}
