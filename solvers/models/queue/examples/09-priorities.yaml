model: queue
title: Urgent and routine jobs
notes: Putting the short urgent jobs first helps them much more than it hurts the routine ones.
time_unit: min
arrivals: {rate: 0.25}
service: {mean: 4}
discipline: priority
classes:
  - {name: urgent, share: 0.3, service: {mean: 1}}
  - {name: routine, share: 0.7}
