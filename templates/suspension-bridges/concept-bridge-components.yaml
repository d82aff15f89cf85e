kind: concept
title: Parts of a suspension bridge
level: basic
cases:
  - ask: Match each part of a suspension bridge to its job.
    pairs:
      The main cable: It is the principal member, and carries the load across the span
      The hangers: They lift the deck, in tension
      The towers: They hold up the cable, on pulleys or saddles
      The anchor cables: They tie the cable back to the ground
    wrong: ["They prop the deck, in compression"]
explain: >-
  Load passes from the deck up the hangers to the main cable, then down the towers and back along
  the anchor cables.
