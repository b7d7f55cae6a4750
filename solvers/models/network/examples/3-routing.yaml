model: network
title: An open network, by its routing
notes: >-
  After each CPU burst a job goes to a disk or leaves. One burst in ten is the
  last, so a job visits the CPU ten times. The slow disk gets the fewest visits
  and is still the bottleneck. Move some of its traffic to the fast disk.
time_unit: ms
stations:
  - {name: CPU}
  - {name: fast disk, discipline: fcfs}
  - {name: slow disk, discipline: fcfs}
classes:
  - name: jobs
    arrivals: {rate: 0.008}
    service_times: [5, 10, 35]
    routing:
      - [0, 0.6, 0.3]
      - [1, 0, 0]
      - [1, 0, 0]
