kind: concept
title: How an arch works
level: basic
cases:
  - ask: Which statements about an arch under vertical load are true?
    right:
      - Its supports must resist spreading
      - The thrust makes its moments far smaller than those of a beam
      - Its rib is mainly in compression, and so can buckle
    wrong:
      Any curved bar is an arch, even with one end on a roller:
        Without thrust it is only a curved beam.
      Like a cable, it can never carry bending or shear:
        The rib is stiff, and bends under most loads.
explain: >-
  The supports push inward, and that thrust times the height of the rib cancels most of the beam
  moment.
