title: Cables, Class Test
course: Structural Analysis
time: 75 minutes
sections:
  - title: Part A
    questions:
      - {pick: {topic: cables, kind: [concept, formula]}, count: 4, marks: 2}
  - title: Part B
    questions:
      - {pick: {topic: cables, kind: problem, level: [basic, standard]}, count: 2, marks: 12}
      - {pick: {topic: cables, kind: problem, level: advanced}, marks: 16}
