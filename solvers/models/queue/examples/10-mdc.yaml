model: queue
title: A car wash with a fixed programme (M/D/c)
notes: Every wash takes 6 minutes. Make the service exponential, and the mean wait nearly doubles.
time_unit: min
arrivals: {rate: 16/h}
service: {dist: deterministic, mean: 6}
servers: 2
target_wait: 10
