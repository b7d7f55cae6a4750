model: priority-cyclic
title: Twenty jobs, a million states
notes: >-
  The method chain solves all 1,048,575 states, which takes a few seconds, and
  lists the most likely ones. The method levels gives the same times at once.
time_unit: ms
io_discipline: non-preemptive
method: chain
jobs:
  - {cpu: {mean: 9}, io: {mean: 12}, io_probability: 0.8}
  - {cpu: {mean: 17}, io: {mean: 14}, io_probability: 0.95}
  - {cpu: {mean: 8}, io: {mean: 9}, io_probability: 0.8}
  - {cpu: {mean: 6}, io: {mean: 14}, io_probability: 0.9}
  - {cpu: {mean: 18}, io: {mean: 20}, io_probability: 0.8}
  - {cpu: {mean: 9}, io: {mean: 16}, io_probability: 0.9}
  - {cpu: {mean: 10}, io: {mean: 20}, io_probability: 0.85}
  - {cpu: {mean: 19}, io: {mean: 9}, io_probability: 0.9}
  - {cpu: {mean: 9}, io: {mean: 22}, io_probability: 0.8}
  - {cpu: {mean: 19}, io: {mean: 18}, io_probability: 0.9}
  - {cpu: {mean: 18}, io: {mean: 12}, io_probability: 0.85}
  - {cpu: {mean: 8}, io: {mean: 12}, io_probability: 0.9}
  - {cpu: {mean: 16}, io: {mean: 21}, io_probability: 0.9}
  - {cpu: {mean: 7}, io: {mean: 21}, io_probability: 0.9}
  - {cpu: {mean: 16}, io: {mean: 14}, io_probability: 0.85}
  - {cpu: {mean: 8}, io: {mean: 11}, io_probability: 0.95}
  - {cpu: {mean: 10}, io: {mean: 9}, io_probability: 0.9}
  - {cpu: {mean: 6}, io: {mean: 22}, io_probability: 0.9}
  - {cpu: {mean: 15}, io: {mean: 19}, io_probability: 0.9}
  - {cpu: {mean: 19}, io: {mean: 20}, io_probability: 0.85}
