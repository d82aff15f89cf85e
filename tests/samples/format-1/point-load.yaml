title: Beam with one load
params:
  L: {unit: m, from: 6, to: 12, step: 1}
  a: {unit: m, from: 1, to: L - 1, step: 0.5}
  P: {unit: kN, from: 20, to: 90, step: 5}
require: [0 < a < L]
prefer: [a != L/2]
structure:
  beam:
    length: L
    supports: {A: {at: 0, kind: pin}, B: {at: L}}
    loads: [{point: P, at: a}]
text: A simply supported beam AB spans {{ L.eq }}, and carries {{ P.eq }} at {{ a.eq }} from A.
signs: [moment]
steps:
  R_A:
    say: Take moments about B.
    formula: P*(L - a)/L
    unit: kN
    ask: the reaction at A
    check: reaction('A')
    mistakes:
      - {formula: P*a/L, hint: Moments about A give the reaction at B.}
  M:
    say: The moment is greatest under the load.
    formula: R_A*a
    unit: kN*m
    ask: the greatest bending moment
    check: greatest(moment())
    sense: moment
    final: true
diagrams:
  - {title: Bending moment, draw: moment(), unit: kN*m}
examples:
  - {params: {L: 10, a: 4, P: 50}, right: {R_A: 30, M: 120}}
