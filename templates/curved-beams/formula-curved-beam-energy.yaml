kind: formula
title: Strain energy of a beam curved in plan
cases:
  - ask: >-
      A beam curved in plan to a radius $R$ has rigidities $E*I$ and $G*J$. It carries a bending
      moment $M$ and a twisting moment $T$. Give its strain energy for each radian of arc, ignoring
      shear.
    formula: R*(M**2/(2*E*I) + T**2/(2*G*J))
    wrong:
      R*M**2/(2*E*I): Torsion stores energy too.
      M**2/(2*E*I) + T**2/(2*G*J): One radian of arc is $R$ long.
      R*(M**2/(E*I) + T**2/(G*J)): The moments grow from zero. So halve.
explain: >-
  Add the energies of bending and torsion, with $ds = R*d*theta$. The deflection under a load $W$ is
  then $partial(U, W)$.
