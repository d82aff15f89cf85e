kind: formula
title: Influence line for shear
level: basic
intro: >-
  A simple span $L$ has a section at $a$ from its left end. Shear is positive when the forces left
  of the section sum upward.
given: {L: 10, a: 4, x: 3}
structure:
  beam: {length: L, supports: {A: {at: 0}, B: {at: L}}}
cases:
  - ask: Give the shear there for a unit load at $x$, where $x < a$.
    formula: -x/L
    check: at(shear_line(a), x)
    wrong:
      1 - x/L: That holds for a load right of the section.
      x/L: The forces left of the section sum downward.
      -x/a: Divide by the span.
  - ask: Give the greatest positive ordinate of the influence line for that shear.
    formula: (L - a)/L
    check: greatest(shear_line(a))
    wrong:
      1/2: That holds only at midspan.
      a/L: That is the size of the negative peak.
      a*(L - a)/L: That is the peak for moment.
  - ask: Give the greatest negative ordinate of the influence line for that shear, with its sign.
    formula: -a/L
    check: least(shear_line(a))
    wrong:
      -1/2: That holds only at midspan.
      -(L - a)/L: That is the size of the positive peak.
      -a/(L - a): Divide by the span.
explain: >-
  The shear is minus the right reaction while the load is left of the section, and the left reaction
  after it has passed.
