kind: concept
title: Actions in a beam curved in plan
level: basic
cases:
  - ask: >-
      A horizontal beam curved in plan carries vertical load. Which actions arise at a typical
      section?
    right: [Vertical shear, Bending moment, Twisting moment]
    wrong:
      Axial force: No load or reaction has a horizontal part.
      Horizontal shear: No load or reaction has a horizontal part.
explain: >-
  The loads lie to one side of the tangent at a section, so they twist the beam as well as bend it.
