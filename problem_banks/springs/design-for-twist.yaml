id: springs.design-for-twist
title: Size a close-coiled spring for a range of axial torque
level: 3
minutes: 14
us_edition: true
draw:
  T_max: {range: [2, 12], step: 0.5, unit: N*m}
  T_min: {range: [0.2 * T_max, 0.5 * T_max], step: 0.25, unit: N*m}
  phi: {range: [20, 60], step: 5, unit: deg}
  sigma: {range: [150, 450], step: 25, unit: MPa}
  C: {range: [6, 12], step: 1}
  E: {choose: [200, 205, 210], unit: GPa}
valid: T_min < T_max
require: [4 < n < 40, abs(T_min / T_max - 0.5) > 0.04]
statement: >
  A close-coiled helical spring of round steel wire is held at one end and wound up about its axis at the other. As the
  torque rises from {T_min} to {T_max}, the end must turn through {phi}, and the bending stress is just to reach
  {sigma}. The mean coil diameter is {C} times the diameter of the wire. Take {E=}. Ignore the effect of the wire's
  initial curvature on the stress, and do not round to stock sizes or whole turns.
steps:
  d:
    say: A torque about the coil's axis bends the wire, and the greatest torque sets the stress
    from: sigma = 32 * T_max / (pi * d**3)
    is: (32 * T_max / (pi * sigma))**(1 / 3)
    unit: mm
  D: {say: The coil keeps the stated proportion to the wire, is: C * d, unit: mm}
  I: {say: The wire resists bending by its second moment about a diameter, is: pi * d**4 / 64, unit: mm^4}
  l:
    say: The stated rotation, in radians, comes from the change in torque, and fixes the length of wire
    from: phi = (T_max - T_min) * l / (E * I)
    is: phi * E * I / (T_max - T_min)
    unit: mm
  n: {say: Each turn uses one circumference of the coil, is: l / (pi * D)}
ask:
  d: {prompt: the wire diameter, marks: 3}
  D: {prompt: the mean coil diameter}
  n: {prompt: the number of turns, marks: 3}
slips:
  whole-torque:
    instead: {T_min: 0}
    hint: The rotation given is that between the two torques, so use their difference for it.
  twisted-wire:
    instead: {d: d / 2**(1 / 3)}
    hint: A torque about the coil's axis bends the wire, so size it as a beam and not as a shaft.
  sized-for-range:
    instead: {d: (32 * (T_max - T_min) / (pi * sigma))**(1 / 3), n: right.n}
    hint: The stress comes from the whole of the greatest torque, and not from the change in torque.
examples:
  - given: {T_min: 0.75 N*m, T_max: 3 N*m, phi: 35 deg, sigma: 150 MN/m^2, C: 8, E: 200 GPa}
    expect: {d: 5.8841 mm, D: 47.072 mm, n: 21.605}
