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
require: [5 < D / d < 15, delta < n * d]
statement: >
  A close-coiled helical spring of round steel wire is to have {n} active turns. Under an axial load of {W} it must
  deflect by {delta}, with its shear stress just reaching {tau}. Take {G=}, the density as {rho} and {g=}. Ignore direct
  shear, the effect of the wire's curvature and any end turns, and do not round to stock sizes.
steps:
  conditions:
    say: The load twists the wire with a torque $WD/2$, so stress and deflection give two equations in $d$ and $D$
    from: [tau = 8 * W * D / (pi * d**3), delta = 8 * W * D**3 * n / (G * d**4)]
  d:
    say: Take $D = \pi\tau d^3/(8W)$ from the first and put it into the second, which leaves only $d$
    from: delta = pi**3 * tau**3 * n * d**5 / (64 * W**2 * G)
    is: (64 * W**2 * G * delta / (n * pi**3 * tau**3))**(1 / 5)
    unit: mm
  D:
    say: With the wire known, the stress equation gives the coil diameter
    is: pi * tau * d**3 / (8 * W)
    also: (delta * G * d**4 / (8 * W * n))**(1 / 3)
    unit: mm
  V: {say: The wire is a round bar as long as all its turns, is: (pi * d**2 / 4) * pi * D * n, unit: mm^3}
  weight:
    say: Density times volume is the mass, and $g$ turns that into a weight
    is: rho * g * V
    unit: N
    symbol: W_s
ask:
  d: {prompt: the wire diameter, marks: 5}
  D: {prompt: the mean coil diameter, marks: 3}
  weight: {prompt: the weight of the spring, marks: 2}
slips:
  radius-given:
    instead: {D: D / 2, V: right.V}
    hint: Formulas in $R$ give the coil's radius. Double it for the diameter.
  mass-as-weight: {instead: {g: 1 m/s^2}, hint: Density times volume is a mass. Multiply by $g$ for the weight.}
  length-doubled:
    instead: {V: 2 * V}
    hint: 'One turn is $\pi D$ long, or $2\pi R$. Check which you used in the volume.'
us_edition:
  replace:
    '{G=}, the density as {rho} and {g=}': '{G=} and a specific weight of {gamma}'
    Density times volume is the mass, and $g$ turns that into a weight:
      The weight is the specific weight times the volume
    rho * g: gamma
  draw:
    gamma: {is: rho * 9.80665 m/s^2, unit: lb/ft^3, figures: 3}
  slips:
    mass-as-weight: null
    weight-times-g:
      instead: {gamma: 32.2 * gamma}
      hint: A specific weight is already a force per unit volume, so it is not multiplied by $g$.
  examples:
    - given: {W: 1000 lb, delta: 2 in, tau: 60 ksi, n: 8, G: 11200 ksi, rho: 490 lbm/ft^3}
      expect: {d: 0.48472 in, D: 2.6833 in, weight: 3.5288 lb}
examples:
  - given: {W: 5000 N, delta: 50 mm, tau: 400 N/mm^2, n: 8, G: 83000 N/mm^2, rho: 7700 kg/m^3}
    expect: {d: 13.313 mm, D: 74.134 mm, weight: 19.592 N}
