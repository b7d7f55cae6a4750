model: cyclic
title: A batch computer with one disk
notes: >-
  Three jobs take turns at a CPU and a disk while twenty more wait outside.
  Letting more in keeps both busier, but each job then stays longer. Change the
  number of jobs and watch the turnaround time.
time_unit: s
jobs: 3
cpu: {mean: 20 ms}
io: {mean: 25 ms}
io_probability: 0.9
outside_queue: 20
