model: rigid-jobs
title: Two servers, Poisson arrivals
notes: >-
  Half the jobs need both servers. One of them at the head of the queue keeps a free
  server idle, so the queue is unstable before the servers are fully busy. Raise the rate to 1.15.
time_unit: min
servers: 2
size_probabilities: [0.5, 0.5]
arrivals: {rate: 0.8}
service: {rate: 1}
