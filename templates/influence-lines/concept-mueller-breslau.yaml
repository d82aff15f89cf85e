kind: concept
title: The Müller-Breslau principle
cases:
  - ask: Which statements about the Müller-Breslau principle are true?
    right:
      - The restraint that carries the response is released
      - With a unit displacement at the release, the displaced shape gives the ordinates themselves
      - It applies to indeterminate structures
    wrong:
      It gives the shape of the line, but never its numbers:
        A unit displacement fixes the scale too.
      It needs the structure to be statically determinate:
        It rests on reciprocity, which holds for any linear structure.
explain: >-
  Release the restraint and impose a unit displacement there. By reciprocity the displaced shape is
  the influence line, in any linear structure.
