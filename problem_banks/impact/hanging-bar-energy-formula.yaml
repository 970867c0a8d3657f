id: impact.hanging-bar-energy-formula
kind: formula
title: Strain energy of a bar under its own weight
level: 2
minutes: 18
symbols:
  w: [25, 90, kN/m^3]
  A: [5, 20, cm^2]
  L: [5, 50, m]
  E: [70, 210, GPa]
working:
  x: m
  sigma: Pa
statement: >-
  A uniform bar of length {L} and area {A} hangs from its top end and carries only its own weight. Its material weighs
  {w} per unit volume and has Young's modulus {E}.
figure:
  size: [200, 150]
  bar: {segments: {length: L, area: A}, direction: down, walls: start}
derivation:
  - from: geometry
    say: Take a slice of length $\mathrm{d}x$ at {x} above the lower end. The weight of the bar below it is
    is: F(x) = w * A * x
    marks: 2
  - from: equilibrium
    say: The stress in the slice holds up this weight
    solve: sigma * A = F
    gives: sigma(x) = w * x
    marks: 2
  - from: hooke
    say: The strain in the slice is
    is: epsilon(x) = sigma / E = w * x / E
  - from: energy
    say: The energy stored in a unit of volume is the area under the stress-strain line
    is: u(x) = sigma * epsilon / 2 = w**2 * x**2 / (2 * E)
    marks: 2
  - say: The slice has volume $A\,\mathrm{d}x$. Sum over the bar
    is: U = integral(u * A, x, 0, L) = A * w**2 / (2 * E) * integral(x**2, x, 0, L) = A * w**2 * L**3 / (6 * E)
    marks: 3
ask:
  U: {prompt: the strain energy stored, unit: J}
