kind: concept
title: Parts that a load does not stress
cases:
  - ask: >-
      A beam has a main span and a free overhang. A load stands on the main span. What does it cause
      in the overhang?
    right: Neither shear nor moment
    wrong:
      Shear but no moment: No force acts beyond any section of the overhang.
      Moment but no shear: No force acts beyond any section of the overhang.
      Both shear and moment: The overhang turns without straining.
  - ask: A suspended span is hinged to the tip of an overhanging beam. Which statement is true?
    right: A load on the suspended span stresses the overhanging beam, but not the other way round
    wrong:
      A load on the overhanging beam stresses the suspended span, but not the other way round:
        The suspended span just follows the hinge as a rigid body.
      A load on either part stresses both:
        The suspended span just follows the hinge as a rigid body.
      A load on either part stresses that part alone:
        The hinge passes shear to the overhanging beam.
explain: Load passes from a carried part to the part that carries it, never the other way.
