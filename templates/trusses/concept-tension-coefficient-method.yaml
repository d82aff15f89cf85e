kind: concept
title: The method of tension coefficients
cases:
  - ask: Which statements about the method of tension coefficients are true?
    right:
      - It is equilibrium of the joints, written with differences of coordinates
      - It suits space trusses as well as plane ones
      - In space, it proceeds through joints with at most three unknown bars
    wrong:
      It suits frames with rigid joints: It assumes that bars carry axial force only.
      It cannot handle bars in compression: They simply have negative coefficients.
explain: >-
  Dividing each force by its bar's length replaces sines and cosines by projections, which is most
  useful in space.
