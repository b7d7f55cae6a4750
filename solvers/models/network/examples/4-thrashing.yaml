model: network
title: A database that slows under load
notes: >-
  The database gains speed up to four queries at once, and then loses it to lock
  contention. So the throughput peaks and falls as clients are added. Try 40
  clients, and watch most of them pile up at the database.
time_unit: ms
stations:
  - {name: clients, discipline: delay}
  - {name: database, speeds: [1, 1.9, 2.6, 3, 3, 2.9, 2.7, 2.5, 2.2, 1.9, 1.6, 1.4]}
classes:
  - {name: queries, population: 24, demands: [250, 20]}
