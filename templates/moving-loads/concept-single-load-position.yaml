kind: concept
title: Worst position of one load
level: basic
cases:
  - ask: >-
      One load crosses a simple span. Shear is positive when the forces left of a section sum
      upward. Match each effect at a section near the left end to the position that makes it
      greatest.
    pairs:
      Sagging moment: On the section
      Positive shear: Just right of the section
      Negative shear: Just left of the section
    wrong: [At midspan]
explain: >-
  Each effect is greatest with the load on the peak of its influence line, and all these peaks are
  at the section.
