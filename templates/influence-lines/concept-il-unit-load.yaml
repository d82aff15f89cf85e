kind: concept
title: Why influence lines use a unit load
level: basic
cases:
  - ask: Why is an influence line drawn for a load of 1?
    right: The response is linear, so any real load simply multiplies the ordinate
    wrong:
      The test load must equal the heaviest axle, which is scaled to 1:
        The line does not depend on any real load.
      A larger load would make the structure indeterminate:
        Determinacy depends on the supports and hinges alone.
      Only a small load can be moved without dynamic effects:
        The analysis is static whatever the size of the load.
  - ask: >-
      With lengths in metres and forces in kilonewtons, what is the unit of an ordinate of the
      influence line for bending moment?
    right: m
    wrong:
      kN·m: An ordinate is a moment for each unit of load.
      kN: Divide a moment by a force.
      None, since it is a pure number: That is true of force ordinates.
  - ask: >-
      With lengths in metres and forces in kilonewtons, what is the unit of an ordinate of the
      influence line for shear?
    right: None, since it is a pure number
    wrong:
      kN: An ordinate is a force for each unit of load.
      m: That is the unit of moment ordinates.
      kN/m: Divide a force by a force.
explain: >-
  An ordinate is an effect for each unit of load. So force ordinates are pure numbers, moment
  ordinates are lengths, and a real load multiplies them.
