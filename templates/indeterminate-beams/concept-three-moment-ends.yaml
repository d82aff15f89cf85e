kind: concept
title: End conditions in the theorem of three moments
cases:
  - ask: How is a fixed end treated in the theorem of three moments?
    right: As an added, unloaded span of zero length, which gives one more equation
    wrong:
      As a simple support, since it needs no further equation: Its moment is a further unknown.
      By setting its moment to the fixed-end moment of the span:
        That holds only if the next joint cannot turn.
      As an added span of infinite length: Such a span would give no restraint.
  - ask: >-
      A continuous beam ends on a simple support, with no overhang. What moment does the theorem of
      three moments use there?
    right: Zero
    wrong:
      The fixed-end moment of the last span: The end is free to turn.
      Half of the moment at the next support: Nothing carries over to a pin.
      An unknown, found from an added span: That is for a fixed end.
explain: >-
  A span of zero length is infinitely stiff, so it holds the end square. A simple end is free to
  turn and has no moment.
