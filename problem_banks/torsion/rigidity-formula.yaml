id: torsion.rigidity-formula
kind: formula
title: Torsional rigidity from a twist test
level: 1
minutes: 5
symbols:
  T: [1, 10, kN*m]
  L: [1, 3, m]
  theta: [0.5, 4, deg]
working:
  r: m
  G: Pa
  J: [40, 400, cm^4]
statement: A torque {T} twists a uniform round shaft of length {L} elastically through an angle {theta}, in radians.
figure:
  bar: {segments: {length: L}, walls: start, twist: T}
derivation:
  - from: hooke
    say: If the modulus of rigidity is {G}, the shear stress at radius {r} is
    is: tau = G * r * theta / L
  - from: definition
    say: The polar second moment of area is
    is: area(r**2) = J
    marks: 0.5
  - from: equilibrium
    say: The moments of the stresses add up to the torque
    solve: area(tau * r) = T
    gives: G = T * L / (J * theta)
  - from: definition
    say: The torsional rigidity is the torque that gives a unit twist in a unit length
    is: GJ = G * J = T * L / theta
    marks: 0.5
ask:
  GJ: {prompt: the torsional rigidity, unit: N*m^2}
agrees_with:
  - template: torsion.stress-and-twist
    symbols: {T: T, L: L, theta: theta}
    results: {GJ: GJ}
