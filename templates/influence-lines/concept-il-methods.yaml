kind: concept
title: Ways to find an influence line
level: basic
cases:
  - ask: Which of these give an influence line?
    right:
      - Tabulating the response for a series of load positions
      - Writing equilibrium in terms of the load's position
      - Releasing the restraint and drawing the displaced shape
    wrong:
      Copying the moment diagram for a full uniform load:
        That diagram varies the section, not the position of the load.
      Joining the greatest values found at each section: That gives an envelope.
explain: >-
  Trying positions, writing the effect as a function of position, and the Müller-Breslau principle
  all give the same line.
