kind: formula
title: Rolling load and one section of an arch
level: advanced
intro: >-
  A load $W$ rolls over a three-hinged parabolic arch of span $L$. A section lies $x$ from a
  support, short of the crown.
given: {L: 20, W: 7, x: 4}
structure:
  arch: {span: L, rise: 4, moving: [{wheels: [W]}]}
cases:
  - ask: Give the greatest sagging moment there.
    formula: W*x*(L - x)*(L - 2*x)/L**2
    check: worst(section_line('moment', x), 1)
    wrong:
      W*x*(L - x)/L: That is a simple beam's moment.
      W*x*(L - 2*x)/(2*L): That is the greatest hogging moment.
      W*x*(L - x)**2/L**2: The moment must vanish at the crown.
  - ask: Give the size of the greatest hogging moment there.
    formula: W*x*(L - 2*x)/(2*L)
    check: -worst(section_line('moment', x), -1)
    wrong:
      0: A load on the crown makes the section hog.
      W*x*(L - x)/L: That leaves out the beam moment.
      W*x/2: That leaves out the thrust.
explain: >-
  The influence line peaks upward at the section and downward at the crown. The rise cancels out.
