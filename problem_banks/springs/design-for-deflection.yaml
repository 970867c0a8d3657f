id: springs.design-for-deflection
title: Size a close-coiled spring for a load, a deflection and a stress
level: 3
minutes: 16
draw:
  W: {range: [1000, 5000], step: 250, unit: N}
  delta: {range: [40, 100], step: 5, unit: mm}
  tau: {range: [300, 480], step: 20, unit: MPa}
  n: {range: [6, 12], step: 1}
  G: {choose: [80, 82, 84], unit: GPa}
  rho: {choose: [7800, 7850], unit: kg/m^3}
  g: 9.81 m/s^2
require: 4 < D / d < 15
statement: >
  A close-coiled spring of round wire, with {n} active turns, must deflect by {delta} under an axial load of {W}, when its
  shear stress just reaches {tau}. Take {G=}, a density of {rho} and {g=}. Ignore direct shear, curvature and end turns, and do
  not round to stock sizes.
steps:
  d:
    say: Take the coil diameter from the stress equation and put it into the deflection equation
    from: [tau = 8 * W * D / (pi * d**3), delta = 8 * W * D**3 * n / (G * d**4)]
    is: (64 * W**2 * G * delta / (n * pi**3 * tau**3))**(1 / 5)
    unit: mm
  D: {say: The stress equation now gives the coil diameter, is: pi * tau * d**3 / (8 * W), unit: mm}
  weight: {say: The weight of the wire is $\rho g$ times its volume, is: rho * g * (pi * d**2 / 4) * pi * D * n, unit: N}
ask:
  d: {prompt: the wire diameter, marks: 5}
  D: {prompt: the mean coil diameter, marks: 3}
  weight: {prompt: the weight of the spring, marks: 2}
slips:
  radius-given: {instead: {D: D / 2}, hint: Check whether you found the coil's radius or its diameter.}
  mass-as-weight: {instead: {g: 1 m/s^2}, hint: Multiply the mass by $g$ for weight.}
  length-doubled: {instead: {weight: 2 * weight}, hint: One turn is $\pi$ times the diameter long.}
examples:
  - given: {W: 5000 N, delta: 50 mm, tau: 400 N/mm^2, n: 8, G: 83000 N/mm^2, rho: 7700 kg/m^3}
    expect: {d: 13.313 mm, D: 74.134 mm, weight: 19.592 N}
