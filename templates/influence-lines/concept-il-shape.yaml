kind: concept
title: Shapes of influence lines
cases:
  - ask: Match each influence line to its shape.
    pairs:
      A reaction of a simple span: One sloping straight line
      The moment at a section of a simple span: A triangle
      The middle reaction of a two-span continuous beam: A smooth curve
    wrong: [A level straight line]
  - ask: Match each influence line to its shape.
    pairs:
      The shear at a section of a simple span: Two parallel straight lines with a jump between them
      The prop reaction of a propped cantilever: A smooth curve
      The vertical reaction of a cantilever: A level straight line
    wrong: [A triangle]
explain: >-
  Once released, a determinate structure moves in rigid pieces, so its lines are straight. An
  indeterminate beam must bend, so its lines are curved.
