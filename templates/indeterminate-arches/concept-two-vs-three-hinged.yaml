kind: concept
title: Two hinges or three
cases:
  - ask: Which statements compare two-hinged and three-hinged arches rightly?
    right:
      - The two-hinged arch is the stiffer
      - Statics alone solves the three-hinged arch
      - A change of temperature stresses the two-hinged arch
    wrong:
      A change of temperature stresses the three-hinged arch: Its crown rises and falls freely.
      The two-hinged arch has no moment at its crown: It has no hinge there.
explain: >-
  Leaving out the crown hinge saves its cost and adds stiffness, but the arch can no longer move
  freely.
