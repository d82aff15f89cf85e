kind: concept
title: Symmetry in a ring beam
level: advanced
cases:
  - ask: A uniformly loaded ring beam rests on equally spaced supports. Which statements are true?
    right:
      - The twisting moment is zero over each support
      - The twisting moment is zero at each midspan
      - The twisting moment peaks where the bending moment is zero
    wrong:
      The twisting moment peaks over the supports: Symmetry makes it zero there.
      The bending moment is zero at each midspan: The beam sags most there.
explain: >-
  Supports and midspans lie on planes of symmetry, where there is no twist and no bending slope. The
  twist changes at a rate set by the bending moment.
