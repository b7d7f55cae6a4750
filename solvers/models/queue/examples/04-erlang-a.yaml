model: queue
title: Callers who hang up (Erlang A)
notes: >-
  There are 40 erlangs of work for 40 agents, which would be unstable if callers
  waited for ever. The few who hang up keep the waits short for the rest.
time_unit: s
arrivals: {rate: 600/h}
service: {mean: 4 min}
servers: 40
patience: {mean: 3 min}
target_wait: 20
