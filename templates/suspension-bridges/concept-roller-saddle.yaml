kind: concept
title: Cable on a saddle
cases:
  - ask: >-
      A cable is clamped to a saddle on frictionless rollers on a tower. The main and anchor cables
      have different slopes. Which statements are true?
    right: [The horizontal parts of the two tensions are equal, The tower takes only vertical load]
    wrong:
      The two tensions are equal: That is true of a pulley.
      The tower bends: Rollers pass it no horizontal force.
explain: >-
  The saddle rolls until the horizontal pulls balance, so the steeper cable has the greater tension.
