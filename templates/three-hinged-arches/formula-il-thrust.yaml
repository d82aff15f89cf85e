kind: formula
title: Influence line for the thrust
intro: A unit load crosses a three-hinged arch with level supports, span $L$ and rise $h$.
given: {L: 20, h: 4, x: 3}
structure:
  arch: {span: L, rise: h}
cases:
  - ask: Give the thrust when it is $x$ from a support, short of the crown.
    formula: x/(2*h)
    check: at(thrust_line(), x)
    wrong:
      x/h: The far reaction acts at half of the span.
      x/L: That is a vertical reaction.
      x*(L - x)/(L*h): Use the beam moment at the crown.
  - ask: Give the peak of the influence line for the thrust.
    formula: L/(4*h)
    check: greatest(thrust_line())
    wrong:
      L/(8*h): The 8 belongs to a uniform load.
      L/4: Divide the moment by the rise.
      L/(2*h): Each support takes half of the load.
explain: It is the simple beam's line for the moment at midspan, divided by the rise.
