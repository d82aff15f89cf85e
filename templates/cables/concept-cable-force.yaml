kind: concept
title: The ideal cable
level: basic
cases:
  - ask: Which statements are true of an ideal cable?
    right: [It carries only tension, Its force acts along its tangent, Its bending moment is zero at every point]
    wrong:
      It carries a little shear beside a point load: It kinks there instead.
      It can carry compression over a short length: It would go slack.
explain: >-
  An ideal cable is fully flexible and inextensible, so it takes whatever shape needs no moment.
