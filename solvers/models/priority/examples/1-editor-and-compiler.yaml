model: priority-cyclic
title: An editor, a compiler and a backup
notes: >-
  Three jobs share a CPU and a disk, highest priority first. The editor never
  waits for the CPU, but it does wait for a transfer that a lower job has begun.
  Make the backup's I/O time longer, and compare the editor's cycle time under
  the two disciplines.
time_unit: ms
io_discipline: non-preemptive
jobs:
  - {name: editor, cpu: {mean: 8}, io: {mean: 12}, io_probability: 0.9}
  - {name: compiler, cpu: {mean: 40}, io: {mean: 15}, io_probability: 0.95}
  - {name: backup, cpu: {mean: 5}, io: {mean: 30}, io_probability: 0.98}
