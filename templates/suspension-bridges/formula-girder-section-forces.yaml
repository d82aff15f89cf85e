kind: formula
title: Section forces in a stiffening girder
intro: >-
  At a section of a stiffened bridge, the cable dips $y$ and falls to the right at $theta$. The live
  load causes a pull $H$. In a simple beam it would cause a sagging moment $M0$ and a shear $V0$.
cases:
  - ask: Give the sagging moment in the girder.
    formula: M0 - H*y
    wrong:
      M0 + H*y: The cable relieves the girder.
      M0: The hangers lift the girder.
      M0 - H*y*cos(theta): The lever arm of the pull is vertical.
  - ask: Give the shear in the girder.
    formula: V0 - H*tan(theta)
    wrong:
      V0*cos(theta) - H*sin(theta): That is an arch's radial shear.
      V0 + H*tan(theta): The cable relieves the girder.
      V0 - H*sin(theta): The pull is the horizontal part of the tension.
explain: >-
  Cut the girder and the cable together. The cable carries the vertical force $H*tan(theta)$ and the
  couple $H*y$.
