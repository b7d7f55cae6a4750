model: queue
title: M/M/1, the textbook queue
notes: >-
  At a load of 0.8 there are 0.8/(1 − 0.8) = 4 jobs present on average.
  Raise the arrival rate to 4.5 and the wait more than doubles.
arrivals: {rate: 4}
service: {rate: 5}
