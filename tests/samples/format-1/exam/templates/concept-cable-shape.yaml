kind: concept
title: The shape of a loaded cable
level: basic
cases:
  - ask: Match each load to the shape of the cable.
    pairs:
      Point loads on a light cable: A polygon
      A heavy deck, uniform along the span: A parabola
      Its own weight alone: A catenary
    wrong: [A circular arc]
explain: >-
  A cable takes the shape of the simple beam's moment diagram. Its own weight is uniform along the
  cable, not along the span.
