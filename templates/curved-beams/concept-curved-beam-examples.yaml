kind: concept
title: Beams curved in plan
level: basic
cases:
  - ask: Which of these are beams curved in plan?
    right: [The ring beam under a water tank, A girder of a bridge on a bend, A lintel round a curved corner]
    wrong:
      The rib of an arch: It curves in elevation, in the plane of its loads.
      A cambered floor beam: It curves in elevation, in the plane of its loads.
explain: A beam curved in plan is loaded across the plane of its curve. An arch is loaded within it.
