kind: formula
title: Geometry of a circular arch
given: {L: 16, h: 4, R: 10, u: 3}
structure:
  arch: {span: L, rise: h, shape: circle}
cases:
  - ask: Give the radius of a circular arch of span $L$ and rise $h$.
    formula: L**2/(8*h) + h/2
    check: radius()
    wrong:
      L/2: That holds only for a semicircle.
      L**2/(2*h) + h/2: Use half of the span.
      L**2/(8*h): That holds only for a very flat arch.
  - ask: >-
      A circular arch has radius $R$ and rise $h$. Give its height above the supports at a
      horizontal distance $u$ from the crown.
    formula: sqrt(R**2 - u**2) - (R - h)
    check: height(L/2 - u)
    wrong:
      sqrt(R**2 - u**2): That is the height above the centre.
      h - u**2/(2*R): That is a parabola.
      sqrt(R**2 - u**2) - h: The centre is $R - h$ below the supports.
explain: >-
  Intersecting chords give $h*(2*R - h) = (L/2)**2$, and the centre lies $R - h$ below the supports.
