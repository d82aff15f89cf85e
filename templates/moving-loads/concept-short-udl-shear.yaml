kind: concept
title: Worst position of a short uniform load for shear
cases:
  - ask: >-
      A short uniform load travels from left to right over a simple span. Shear is positive when the
      forces left of a section sum upward. Match each effect at a section to the moment when it
      peaks.
    pairs:
      Negative shear: When the head of the load reaches the section
      Positive shear: When the tail of the load reaches the section
      Bending moment: When the section divides the load as it divides the span
    wrong: [When the centre of the load reaches the section]
explain: >-
  The shear line is negative left of the section and positive right of it, so the load should lie
  wholly on one side.
