kind: formula
title: The tension coefficient
level: basic
cases:
  - ask: A bar of length $L$ and area $A$ carries a tension $T$. Give its tension coefficient.
    formula: T/L
    wrong: {T/A: That is the stress., T*L: Divide by the length., T*L/A: The area plays no part.}
  - ask: >-
      A bar with tension coefficient $t$ has projections $a$, $b$ and $c$ on three perpendicular
      axes. Give its tension.
    formula: t*sqrt(a**2 + b**2 + c**2)
    wrong:
      t*a: That is one component.
      t*(a + b + c): Use the true length.
      t*sqrt(a**2 + b**2): That is the length in plan.
  - ask: >-
      A bar with tension coefficient $t$ joins a joint at $x1$ to one at $x2$. Give the $x$
      component of its pull on the first joint.
    formula: t*(x2 - x1)
    wrong:
      t*(x1 - x2): Tension pulls toward the far end.
      t/(x2 - x1): Multiply by the projection.
      t*x2: Use the difference of the coordinates.
explain: >-
  The coefficient is the force for each unit of length, so each component of the force is the
  coefficient times a projection.
