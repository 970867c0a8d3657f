id: torsion.hollow-torque-formula
kind: formula
title: Torque carried by a hollow shaft
level: 1
minutes: 9
symbols:
  tau: [30, 90, MPa]
  D: [100, 160, mm]
  d: [50, 95, mm]
working:
  r: m
statement: >-
  A hollow round shaft of outside diameter {D} and inside diameter {d} is twisted elastically until the shear stress at
  its outer surface is {tau}.
method: by summing over thin rings
figure:
  size: [120, 120]
  section: {shape: round, diameter: D, bore: d}
derivation:
  - from: standard
    say: The shear stress is in proportion to the radius, so at radius {r} it is
    is: tau_r(r) = 2 * tau * r / D
  - from: geometry
    say: >-
      A thin ring there has area $2\pi r\,\mathrm{d}r$. For each unit of its width, the force on it has a moment about
      the axis of
    is: m(r) = 2 * pi * r**2 * tau_r = 4 * pi * tau * r**3 / D
    marks: 1.5
  - from: equilibrium
    say: The moments of all the rings add up to the torque
    is: >-
      T = integral(m, r, d / 2, D / 2) = pi * tau / D * ((D / 2)**4 - (d / 2)**4) = pi * tau * (D**4 - d**4) / (16 *
      D)
    marks: 2.5
ask:
  T: {prompt: the torque that it carries, unit: N*m, magnitude: true}
agrees_with:
  - template: torsion.torque-capacity
    symbols: {tau: tau_allow, D: D, d: d}
    results: {T: T}
