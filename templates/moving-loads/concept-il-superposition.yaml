kind: concept
title: Using an influence line
level: basic
cases:
  - ask: Match each load to its effect, as found from an influence line.
    pairs:
      One point load: The load times the ordinate under it
      A train of point loads: The sum of each load times its own ordinate
      A uniform load: The intensity times the signed area that it covers
    wrong: [The total load times the ordinate under its centre]
explain: >-
  Effects add. A resultant may stand for a load only where the line is straight under all of it.
