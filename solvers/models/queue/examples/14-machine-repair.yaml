model: queue
title: Ten machines and two repairers
notes: Each working machine fails after 10 hours on average. The jobs present are the machines that are down.
time_unit: h
arrivals: {mean: 10}
service: {mean: 2}
servers: 2
population: 10
