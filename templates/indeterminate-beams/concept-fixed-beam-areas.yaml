kind: concept
title: Moment areas of a fixed beam
cases:
  - ask: A uniform beam is fixed at both ends. Which statements hold for any loading?
    right:
      - The free and the fixing moment diagrams have equal and opposite areas
      - The centroids of those two diagrams are at the same position
    wrong:
      The reactions equal those of a simple span: Unequal end moments change them.
      The two fixing moments are equal: That needs a symmetric load.
      The moment at midspan is zero: The span still sags.
explain: >-
  The ends neither turn nor sink relative to each other, so the net moment area and its first moment
  are both zero.
