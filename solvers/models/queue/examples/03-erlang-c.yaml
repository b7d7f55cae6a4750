model: queue
title: Staffing a call centre (Erlang C)
notes: How many agents answer 80% of calls within 20 seconds? Read it from the table of servers.
time_unit: s
arrivals: {rate: 600/h}
service: {mean: 4 min}
servers: 45
target_wait: 20
