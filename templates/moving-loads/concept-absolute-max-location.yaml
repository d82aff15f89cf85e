kind: concept
title: Where the absolute maxima occur
level: basic
cases:
  - ask: One load rolls along a beam. Match each absolute maximum to where it occurs.
    pairs:
      Shear in a simple span: Beside a support
      Moment in a simple span: At midspan, under the load
      Moment in a cantilever: At the root, with the load at the tip
    wrong: ["At the tip, under the load"]
explain: >-
  Shear is greatest where a support takes the whole load. Moment is greatest where the lever arms
  are.
