kind: concept
title: Influence lines for the members of a truss
level: advanced
cases:
  - ask: >-
      A simply supported Pratt truss has parallel chords. Match each member to its influence line.
    pairs:
      A chord: The beam's line for moment at the opposite joint, divided by the depth
      An inner diagonal: The line for shear in its panel, divided by the sine of its slope
      An end hanger: A triangle over its two adjoining panels, and zero elsewhere
    wrong: [The line for the reaction at the nearer support]
explain: >-
  Chords carry the moment and keep one sign. Diagonals carry the shear, which reverses in an inner
  panel. A hanger only lifts its own joint.
