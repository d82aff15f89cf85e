kind: formula
title: Greatest tension in a bridge cable
given: {H: 1000, w: 10, L: 80, d: 8, q: 20}
structure:
  bridge: {span: L, dip: d, dead: w}
cases:
  - ask: >-
      A bridge cable of span $L$ and pull $H$ carries $w$ in all, from dead load and its hangers,
      for each unit of span. Give its greatest tension.
    formula: sqrt(H**2 + (w*L/2)**2)
    check: greatest_tension()
    wrong:
      H + w*L/2: The two parts are at right angles.
      sqrt(H**2 + (w*L)**2): Each end takes half of the load.
      H: That is the least tension.
  - ask: >-
      Two like cables of span $L$ and dip $d$ share a centred deck load of $q$ for each unit of
      span. Give the horizontal pull in one.
    formula: q*L**2/(16*d)
    check: pull()
    wrong:
      q*L**2/(8*d): There are two cables.
      q*L**2/(4*d): Each cable takes half of the load.
      q*L/4: That is its vertical reaction.
explain: >-
  The cable's vertical reaction is half of its own uniform load. It is not the simple beam's
  reaction to the live load.
