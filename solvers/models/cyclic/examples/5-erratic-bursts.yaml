model: cyclic
title: Erratic bursts and a steady disk
notes: >-
  Phase-type laws at both servers. An occasional long burst holds up every job
  and idles the disk. Lower the SCV towards 1 and see the best number of jobs fall.
time_unit: ms
jobs: 4
cpu: {dist: hyperexponential, mean: 20, scv: 8}
io: {dist: erlang, mean: 25, phases: 3}
io_probability: 0.9
outside_queue: 50
