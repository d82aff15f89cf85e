title: Format 1
institution: A department
paper: Letter
credit: {sign: 0.25}
sections:
  - title: Part A
    questions:
      - {template: point-load.yaml, marks: 6, set: {L: 10, a: 4, P: 50}, sketch: {ask: draw it, marks: 2}}
      - {template: supports.yaml, set: {case: 2}}
      - {template: formula-cable-pull, set: {case: 1}}
      - {pick: {topic: cables, kind: concept}}
      - either:
          - {template: cable-udl-level, ask: {H: 1, T_max: 3}, set: {L: 30, d: 3, w: 10}, tolerance: {H: {percent: 2}}}
          - {template: arch3-reactions, ask: final}
        marks: 8
