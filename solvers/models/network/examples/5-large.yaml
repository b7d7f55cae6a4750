model: network
title: Five classes and 9,000 users
notes: >-
  An exact method would have to pass through over 10^15 populations. Linearizer
  takes the same few steps at any population. Compare it with schweitzer.
method: linearizer
time_unit: s
stations:
  - {name: users, discipline: delay}
  - {name: web pool, servers: 32}
  - {name: search, servers: 8}
  - {name: database, servers: 4}
  - {name: payments}
classes:
  - {name: browse, population: 5000, service_times: [10, 0.02, 0.03, 0.002, 0], visits: [1, 1, 0.1, 1, 0]}
  - {name: search, population: 2000, service_times: [12, 0.03, 0.03, 0.002, 0], visits: [1, 1, 1, 2, 0]}
  - {name: basket, population: 1200, service_times: [15, 0.04, 0, 0.003, 0], visits: [1, 2, 0, 4, 0]}
  - {name: checkout, population: 600, service_times: [30, 0.05, 0, 0.004, 0.04], visits: [1, 3, 0, 8, 1]}
  - {name: admin, population: 200, service_times: [40, 0.2, 0.1, 0.01, 0], visits: [1, 1, 1, 10, 0]}
