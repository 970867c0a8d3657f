id: springs.design-for-stiffness
title: Size a close-coiled spring of given index for a load and a stiffness
level: 2
minutes: 12
us_edition: true
draw:
  W: {range: [300, 1500], step: 50, unit: N}
  C: {range: [6, 12], step: 1}
  tau: {range: [120, 400], step: 20, unit: MPa}
  k: {range: [8, 30], step: 1, unit: N/mm}
  G: {choose: [80, 82, 84], unit: GPa}
require: [4 < n < 30, W / k < n * d]
statement: >
  A close-coiled helical spring of round steel wire is to have a stiffness of {k}, and a mean coil diameter {C} times
  the diameter of the wire. Under an axial load of {W} its shear stress is just to reach {tau}. Take {G=}. Ignore direct
  shear and the effect of the wire's curvature, and do not round to stock sizes or whole turns.
steps:
  d:
    say: The load twists the wire with a torque $WD/2$, and with $D = Cd$ the stress depends on $d$ alone
    from: [tau = 8 * W * D / (pi * d**3), tau = 8 * W * C / (pi * d**2)]
    is: sqrt(8 * W * C / (pi * tau))
    unit: mm
  D: {say: The coil keeps the stated proportion to the wire, is: C * d, unit: mm}
  n:
    say: Each turn adds to the deflection but not to the stress, so the stiffness fixes the number of turns
    from: k = G * d**4 / (8 * D**3 * n)
    is: G * d**4 / (8 * D**3 * k)
    also: G * d / (8 * C**3 * k)
ask:
  d: {prompt: the wire diameter, marks: 3}
  D: {prompt: the mean coil diameter}
  n: {prompt: the number of active turns, marks: 3}
slips:
  torque-doubled:
    instead: {d: sqrt(2) * d}
    hint: The load acts on the axis, so its lever arm is the coil's radius and not its diameter.
  diameter-as-radius:
    instead: {n: n / 8}
    hint: The formula $k = Gd^4/(64R^3n)$ takes the coil's radius. With the diameter, 64 becomes 8.
examples:
  - given: {W: 500 N, C: 10, tau: 80 MPa, k: 20 N/mm, G: 84000 MPa}
    expect: {d: 12.616 mm, D: 126.16 mm, n: 6.6232}
