model: queue
title: A clinic with appointments (D/M/c)
notes: A patient is booked every 6 minutes for three doctors. Compare the wait with that of random arrivals.
time_unit: min
arrivals: {dist: deterministic, mean: 6}
service: {mean: 15}
servers: 3
target_wait: 15
