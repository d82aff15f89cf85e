kind: concept
title: Cable structures
cases:
  - ask: Match each example to its class.
    pairs:
      A stayed beam: A cable system that works in one plane
      A bicycle-wheel roof: A cable system that works in space
      A saddle: A fitting that supports a cable
    wrong: [A structure that works mainly in bending]
  - ask: Match each structure to the way it carries a new pattern of load.
    pairs:
      A draped cable: It changes shape, and stays in pure tension
      A beam: It keeps nearly the same shape, and bends
      A truss: It keeps nearly the same shape, with bars in tension and compression
    wrong: ["It keeps exactly the same shape, in pure tension"]
explain: >-
  Cables span far because they work in tension, but they change shape with the load. Bridges, stays
  and cable trusses are plane systems; wheel roofs and tensegrity are spatial.
