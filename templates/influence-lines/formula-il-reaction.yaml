kind: formula
title: Influence line for a reaction
level: basic
intro: A beam is simply supported at A and B, a distance $L$ apart. Upward reactions are positive.
given: {L: 10, x: 3, e: 2}
structure:
  beam: {length: L + e, supports: {A: {at: 0}, B: {at: L}}}
cases:
  - ask: Give the reaction at A for a unit load at $x$ from A.
    formula: 1 - x/L
    check: at(reaction_line('A'), x)
    wrong:
      x/L: That is the reaction at B.
      1 + x/L: The reaction falls as the load moves away.
      x*(L - x)/L: That is a moment.
  - ask: Give the reaction at B for a unit load at $x$ from A.
    formula: x/L
    check: at(reaction_line('B'), x)
    wrong:
      1 - x/L: That is the reaction at A.
      x/(L - x): Divide by the whole span.
      x/(2*L): Take moments about A.
  - ask: Give the reaction at A for a unit load on an overhang, a distance $e$ beyond B.
    formula: -e/L
    check: at(reaction_line('A'), L + e)
    wrong:
      e/L: The load tries to lift A.
      1 + e/L: That is the reaction at B.
      -e/(L + e): Divide by the span alone.
explain: Take moments about the other support. The same straight line holds over an overhang.
