model: markov
title: Ehrenfest's urns never settle
notes: >-
  Three balls lie in two urns, and at each step one of them changes urn. The
  count in the first urn is even and odd by turns, so the chain has period 2.
  Lower the first probability to 0.9, which lets the chain stay, and it settles.
transitions:
  - {from: 0, to: 1, probability: 1}
  - {from: 1, to: 0, probability: 1/3}
  - {from: 1, to: 2, probability: 2/3}
  - {from: 2, to: 1, probability: 2/3}
  - {from: 2, to: 3, probability: 1/3}
  - {from: 3, to: 2, probability: 1}
times: [1000000, 1000001]
