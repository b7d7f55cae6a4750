model: priority-cyclic
title: A device that can be interrupted
notes: >-
  Here a higher job takes the device at once, so no job feels those below it.
  Change the backup's times: the editor and the compiler do not notice.
time_unit: ms
io_discipline: preemptive
jobs:
  - {name: editor, cpu: {mean: 8}, io: {mean: 12}, io_probability: 0.9}
  - {name: compiler, cpu: {mean: 40}, io: {mean: 15}, io_probability: 0.95}
  - {name: backup, cpu: {mean: 5}, io: {mean: 30}, io_probability: 0.98}
