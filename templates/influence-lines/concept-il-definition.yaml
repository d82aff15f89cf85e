kind: concept
title: What an influence line shows
level: basic
cases:
  - ask: What does an influence line plot?
    right: One response at one fixed place, against the position of a moving unit load
    wrong:
      One response at every section, under a load that stays still:
        That is a shear or moment diagram. In an influence line it is the load that moves.
      The greatest response at every section, over all load positions: That is an envelope.
      The deflected shape of the structure under its own weight:
        An influence line does not depend on the real loads.
  - ask: A designer has the influence line for the moment at a section. What does it show directly?
    right: Where to put live load so that it does most harm at that section
    wrong:
      Which section of the beam has the greatest moment: The line belongs to one section only.
      How the moment varies along the beam under dead load: That is a moment diagram.
      How far that section deflects as the load passes:
        That needs the influence line for deflection.
explain: >-
  An influence line follows one effect at one place while a unit load travels, so its peaks show the
  worst places for live load.
