kind: concept
title: What a stiffening girder does
cases:
  - ask: Which statements about the stiffening girder of a suspension bridge are true?
    right:
      - It spreads live load, so that the cable stays a parabola
      - It carries shear and moment under a point load
      - A uniform load on the whole span goes wholly to the cable
    wrong:
      A uniform dead load $w$ bends it by $w*L**2/8$: The hangers lift that load where it lies.
      It carries the horizontal pull of the cable: The anchors do that.
explain: >-
  The hangers pull evenly along the span, and the girder carries only the difference between that
  pull and the real load.
