kind: concept
title: Absolute maximum moment under a train
cases:
  - ask: A train of wheels crosses a simple span. When is the moment under a given wheel greatest?
    right: When midspan lies halfway between that wheel and the resultant of the loads on the span
    wrong:
      When the resultant of the loads is at midspan:
        Shift the train by half the distance to the wheel.
      When that wheel is at midspan: That is best only if it is also the resultant.
      When the heaviest wheel is at midspan: The other wheels shift the peak.
explain: >-
  The moment under the wheel is a parabola in its position, and peaks there. Compare the likely
  wheels to find the greatest.
