kind: formula
title: Thrust of a two-hinged parabolic arch
level: advanced
intro: >-
  A two-hinged parabolic arch has span $L$, rise $h$ and $I = I0*sec(theta)$. Only bending deforms
  it. Give its thrust under
given: {L: 20, h: 4, W: 7, w: 3, k: 0.3}
structure:
  arch: {span: L, rise: h, hinges: 2, loads: [{udl: w}]}
cases:
  - ask: a load $W$ on the crown.
    formula: 25*W*L/(128*h)
    check: W*at(thrust_line(), L/2)
    wrong:
      W*L/(4*h): That is for three hinges.
      15*W*L/(64*h): That is for a fixed arch.
      W*L/(8*h): That is for the same load spread out.
  - ask: a load $W$ at $k*L$ from a support.
    formula: 5*W*L*k*(1 - k)*(1 + k - k**2)/(8*h)
    check: W*at(thrust_line(), k*L)
    wrong:
      W*L*k/(2*h): That triangle is for three hinges.
      5*W*L*k*(1 - k)/(8*h): A factor is missing.
      15*W*L*k**2*(1 - k)**2/(4*h): That is for a fixed arch.
  - ask: a uniform load $w$ over the whole span.
    formula: w*L**2/(8*h)
    check: thrust()
    wrong:
      w*L**2/(16*h): That is for half of the span loaded.
      25*w*L**2/(128*h): That puts the whole load on the crown.
      w*L**2/(12*h): The parabola has no moment under this load.
explain: Divide $integral(M0*y, x)$ by $integral(y**2, x)$, which is $8*h**2*L/15$.
