id: plastic.shaft-formula
kind: formula
title: Torque in a partly plastic solid shaft
subtopic: plasticity
level: 2
minutes: 10
symbols:
  tau_Y: [120, 220, MPa]
  c: [25, 40, mm]
  r_Y: [8, 20, mm]
working: {r: m}
statement: >-
  A solid round shaft of radius {c} is elastic and perfectly plastic, with a yield stress in shear {tau_Y}. It is
  twisted until only a core of radius {r_Y} is elastic.
figure:
  rings: {radii: [r_Y, c], solid: true, notes: [Elastic, Plastic]}
derivation:
  - from: hooke
    say: Radii stay straight, so in the core the stress at a radius {r} is in proportion to it
    is: tau(r) = tau_Y * r / r_Y
  - from: equilibrium
    say: A thin ring has the area $2\pi r\,dr$ and the lever arm {r}. Add up those of the core
    is: T_e = integral(2 * pi * tau * r**2, r, 0, r_Y) = pi * tau_Y * r_Y**3 / 2
  - from: equilibrium
    say: Every ring outside the core is at the yield stress
    is: T_o = integral(2 * pi * tau_Y * r**2, r, r_Y, c) = 2 * pi * tau_Y * (c**3 - r_Y**3) / 3
  - say: The torque is the sum
    is: T = T_e + T_o = pi * tau_Y * (4 * c**3 - r_Y**3) / 6
  - from: condition
    say: The shaft is fully plastic when the core has shrunk to nothing
    is: T_p = at(T, r_Y, 0) = 2 * pi * tau_Y * c**3 / 3
ask:
  T: {prompt: the torque, unit: N*m, magnitude: true}
  T_p: {prompt: the fully plastic torque, unit: N*m, magnitude: true}
agrees_with:
  - template: plastic.shaft
    symbols: {tau_Y: tau_Y, c: c, r_Y: r_Y}
    results: {T: T}
