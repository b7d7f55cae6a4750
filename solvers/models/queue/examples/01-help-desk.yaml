model: queue
title: A help desk with three clerks
notes: >-
  Customers come at random, 30 an hour, and each takes 5 minutes on average.
  Try a fourth clerk, or 35 customers an hour.
time_unit: min
arrivals: {rate: 30/h}
service: {mean: 5}
servers: 3
target_wait: 5
