kind: formula
title: Cable under point loads
cases:
  - ask: >-
      A cable under vertical loads has horizontal pull $H$. At some point a simple beam of the same
      span would have the moment $M0$. Give the cable's sag there, below the chord between its
      supports.
    formula: M0/H
    wrong:
      H/M0: A greater pull gives less sag.
      M0/(2*H): The lever arm of the pull is the whole sag.
      M0*H: That is not a length.
  - ask: >-
      A straight segment of cable spans $a$ horizontally, and its ends are at depths $y1$ and $y2$.
      Give its length.
    formula: sqrt(a**2 + (y2 - y1)**2)
    wrong:
      sqrt(a**2 + y2**2): Use the difference of the depths.
      a + y2 - y1: The two are at right angles.
      sqrt(a**2 + y2**2 - y1**2): Subtract before you square.
explain: >-
  The moment is zero everywhere, so the pull times the sag equals the simple beam's moment. Between
  loads the cable is straight.
