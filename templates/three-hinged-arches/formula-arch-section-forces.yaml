kind: formula
title: Section forces in an arch
intro: >-
  At a section of an arch with thrust $H$, the rib is $y$ above the level supports and rises at
  $theta$. A simple beam would have a sagging moment $M0$ and a shear $V0$ there.
cases:
  - ask: Give the sagging moment in the arch.
    formula: M0 - H*y
    wrong:
      M0 + H*y: The thrust relieves the moment.
      M0: The thrust has a lever arm.
      M0 - H*y*cos(theta): The lever arm of a horizontal force is vertical.
  - ask: Give the normal thrust, positive in compression.
    formula: V0*sin(theta) + H*cos(theta)
    wrong:
      V0*cos(theta) + H*sin(theta): Where the rib is level it carries just the thrust.
      V0*sin(theta) - H*cos(theta): Both forces compress the rib.
      V0*cos(theta) - H*sin(theta): That is the radial shear.
  - ask: Give the radial shear, positive in the same sense as $V0$.
    formula: V0*cos(theta) - H*sin(theta)
    wrong:
      V0*cos(theta) + H*sin(theta): The thrust opposes the shear.
      V0*sin(theta) - H*cos(theta): Where the rib is level the shear is just $V0$.
      V0 - H*tan(theta): That is a vertical force.
explain: >-
  Take moments about the section, and resolve the two forces along and across the rib. Influence
  lines combine in the same way.
