model: central-server
title: The IBM 360/67 of Mitrani's thesis
notes: >-
  Section 5.3, in timer units of 26 microseconds. Four equal devices give a CPU
  utilization of 0.43. The measured value was 0.62, which the model with one
  device four times as fast comes closer to.
jobs: 6
cpu: {mean: 70.5}
devices:
  - {probability: 0.24985, service: {mean: 414.4}}
  - {probability: 0.24985, service: {mean: 414.4}}
  - {probability: 0.24985, service: {mean: 414.4}}
  - {probability: 0.24985, service: {mean: 414.4}}
