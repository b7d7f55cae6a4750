model: central-server
title: A CPU, two disks and a network
notes: >-
  The slow disk gets fewer requests than the fast one, yet it holds the whole
  computer back. Add jobs and watch the CPU approach its limit. Then move some
  probability from the slow disk to the fast one.
time_unit: ms
jobs: 5
cpu: {mean: 4}
devices:
  - {name: fast disk, probability: 0.5, service: {mean: 5}}
  - {name: slow disk, probability: 0.3, service: {mean: 18}}
  - {name: network, probability: 0.15, service: {mean: 12}}
