kind: concept
title: Releases for the Müller-Breslau principle
cases:
  - ask: Match each response to the release and unit displacement that give its influence line.
    pairs:
      A reaction: Remove the restraint and lift that point by 1
      The shear at a section: Insert a sliding guide and open a jump of 1
      The moment at a section: Insert a hinge and make a kink of 1
    wrong: [Insert a hinge and open a jump of 1]
explain: >-
  Release only what the response resists. A guide keeps the two branches parallel, and a hinge keeps
  them joined.
