kind: concept
title: The usual dip of a bridge cable
level: basic
cases:
  - ask: >-
      Which is the usual range for the dip of a suspension bridge's cable, as a share of its span?
    right: 1/15 to 1/10
    wrong:
      1/3 to 1/2: The towers would be far too tall.
      1/100 to 1/50: The pull would be far too great.
      1/500 to 1/250: That is nearer a limit on deflection.
explain: A smaller dip raises the pull in the cable, and a larger one needs taller towers.
