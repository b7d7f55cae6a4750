model: queue
title: Twenty extensions on five lines (Engset)
notes: An extension that is on a call makes no other, so fewer calls are lost than Erlang B predicts.
time_unit: min
arrivals: {mean: 30}
service: {mean: 4}
servers: 5
capacity: 5
population: 20
