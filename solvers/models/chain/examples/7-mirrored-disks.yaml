model: markov
title: How long do mirrored disks keep their data?
notes: >-
  Each disk fails once in a million hours, and a rebuild takes ten. The rates
  are far apart, and the data last billions of hours. Halve the rebuild rate.
time_unit: h
transitions:
  - {name: first failure, from: two disks, to: one disk, rate: 2e-6}
  - {name: rebuild, from: one disk, to: two disks, rate: 0.1}
  - {name: second failure, from: one disk, to: data lost, rate: 1e-6}
times: [8760, 87600]
