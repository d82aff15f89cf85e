kind: concept
title: Movement of an arch's supports
level: advanced
cases:
  - ask: Match each small movement of level supports to its result.
    pairs:
      The supports of a two-hinged arch spread: The thrust falls
      One support of a two-hinged arch sinks: The arch only tilts, with no new stress
      One support of a fixed arch sinks: New moments arise at both supports
    wrong: [The thrust rises]
explain: >-
  A movement causes stress only if a redundant resists it. A three-hinged arch has none, a
  two-hinged arch only its thrust, and a fixed arch three.
