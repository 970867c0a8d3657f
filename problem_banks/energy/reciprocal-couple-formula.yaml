id: energy.reciprocal-couple-formula
kind: formula
title: Deflection under an end couple by the reciprocal theorem
level: 2
minutes: 9
symbols:
  M: [2, 20, kN*m]
  L: [2, 6, m]
  E: [70, 210, GPa]
  I: [20, 200, cm^4]
working:
  x: m
  W: [1, 2, kN]
statement: >-
  A uniform beam AB of span {L} is simply supported at its ends and carries only a couple {M} at A. Its Young's
  modulus is {E} and the second moment of area of its section is {I}.
method: using the reciprocal theorem
figure:
  beam:
    length: L
    supports: {pin: 0, roller: L}
    points: {A: 0, B: L}
    loads: {couple: M, at: 0}
    sections: {C: L / 2}
derivation:
  - from: equilibrium
    say: As a second system, put a load {W} alone at mid-span C. In the left half, its sagging moment at {x} from A is
    is: M_W(x) = W * x / 2
  - from: standard
    say: The beam is then level at C, so the slope at A is the area of the $M/EI$ diagram between them
    is: theta_A = integral(M_W / (E * I), x, 0, L / 2) = W * L**2 / (16 * E * I)
    marks: 1.5
  - from: energy
    say: >-
      By the reciprocal theorem, the work of {W} through the deflection caused by {M} equals the work of {M} through
      the slope caused by {W}
    solve: W * delta_C = M * theta_A
    gives: delta_C = M * L**2 / (16 * E * I)
    marks: 2.5
ask:
  delta_C: {prompt: the size of the deflection at mid-span, unit: m, magnitude: true}
agrees_with:
  - template: energy.reciprocal-couple
    symbols: {M: M, L: 4 m, E: 200 GPa, I: P * (4 m)**2 / (16 * theta_A * 200 GPa)}
    results: {delta_C: abs(delta_C)}
