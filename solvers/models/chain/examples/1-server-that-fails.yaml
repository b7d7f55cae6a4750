model: markov
title: A server that slows down and fails
notes: >-
  A server sometimes turns slow. A restart usually cures it, but a slow server
  may crash first, and a repair takes two hours. Double the rate of restarts,
  then that of repairs. Which one puts off the first crash? The target is the
  last state, down.
time_unit: h
transitions:
  - {name: wear, from: up, to: slow, rate: 0.1}
  - {name: restart, from: slow, to: up, rate: 0.8}
  - {name: crash, from: slow, to: down, rate: 0.2}
  - {name: repair, from: down, to: up, rate: 0.5}
