model: markov
title: Tomorrow's weather
notes: >-
  Each row has the chances for tomorrow, given today. After a week the forecast
  has all but forgotten the start. Start from rain and compare.
states: [sun, cloud, rain]
transition_matrix:
  - [0.7, 0.2, 0.1]
  - [0.3, 0.4, 0.3]
  - [0.2, 0.4, 0.4]
times: [1, 2, 7]
