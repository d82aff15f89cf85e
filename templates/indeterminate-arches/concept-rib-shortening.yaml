kind: concept
title: Rib shortening
cases:
  - ask: What does axial shortening of the rib do to the thrust of a loaded arch?
    right: It lowers the thrust of a two-hinged or fixed arch
    wrong:
      It raises the thrust of a two-hinged or fixed arch: A shorter rib pushes less on its supports.
      It lowers the thrust of a three-hinged arch only: Statics alone fixes that thrust.
      It changes the thrust of no arch: An indeterminate arch feels every strain.
explain: >-
  Shortening acts like cooling. It enters through the axial strain energy, and is often small enough
  to ignore.
