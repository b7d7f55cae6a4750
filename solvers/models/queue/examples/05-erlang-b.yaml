model: queue
title: Telephone lines (Erlang B)
notes: A call that finds all lines busy is lost. Change the law of the call length, and the loss stays the same.
time_unit: min
arrivals: {rate: 5}
service: {dist: lognormal, mean: 3, scv: 2}
servers: 20
capacity: 20
