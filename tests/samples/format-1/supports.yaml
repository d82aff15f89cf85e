kind: concept
title: Supports
cases:
  - ask: Which support resists a moment?
    right: A fixed end
    wrong: {A pin: A pin lets the member turn., A roller: A roller gives one force.}
  - ask: How many reactions does a pin give in a plane?
    integer: 2
explain: A support gives one reaction for each movement that it prevents.
