model: queue
title: A link with a small buffer (M/G/1/K)
notes: >-
  A link sends one packet at a time and has room for four more. Double the
  capacity: fewer packets are lost, but those that get in wait longer.
time_unit: ms
arrivals: {rate: 900/s}
service: {dist: erlang, mean: 1, phases: 2}
capacity: 5
