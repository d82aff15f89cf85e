kind: concept
title: Joint conditions in slope-deflection
cases:
  - ask: Which statements about the slope-deflection method are true?
    right:
      - The unknowns are displacements of the joints
      - The rotation is zero at a fixed end
      - The end moments at a joint with no applied couple sum to zero
    wrong:
      The rotation is zero at an interior simple support: The beam is free to turn there.
      The unknowns are the redundant reactions: That is a force method.
explain: Each unknown rotation is found from the balance of moments at its joint.
