model: network
title: Users, a CPU and two disks
notes: >-
  Twenty users think, then send a request that needs the CPU and both disks. The
  station with the largest demand is the bottleneck, and caps the throughput at
  one over that demand. Halve the demand at disk 1, and see which station takes over.
time_unit: s
stations:
  - {name: terminals, discipline: delay}
  - {name: CPU}
  - {name: disk 1, discipline: fcfs}
  - {name: disk 2, discipline: fcfs}
classes:
  - {name: users, population: 20, demands: [8, 0.3, 0.45, 0.2]}
