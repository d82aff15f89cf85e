title: Five problems
sections:
  - questions:
      - template: cable-udl-level
      - template: cable-point-loads-unlevel
      - template: arch3-section-forces
      - template: moving-two-wheels-section
      - template: truss-supported-coefficients
