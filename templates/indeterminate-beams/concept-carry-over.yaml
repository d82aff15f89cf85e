kind: concept
title: Carry-over moments
level: basic
cases:
  - ask: >-
      A moment turns one end of a uniform member whose far end is fixed. What moment arises at the
      far end?
    right: Half of it, in the same sense
    wrong:
      All of it, in the same sense: The member bends between its ends.
      Half of it, in the opposite sense: Both end moments act the same way round.
      None: A fixed end resists turning.
  - ask: >-
      A moment turns one end of a uniform member whose far end is pinned. What moment arises at the
      far end?
    right: None
    wrong:
      Half of it: That is for a fixed far end.
      Three quarters of it: That is the ratio of the stiffnesses.
      All of it: A pin carries no moment.
explain: >-
  Turning the near end takes $4*E*I*theta/L$ and causes $2*E*I*theta/L$ at a fixed far end. A pin
  carries nothing.
