id: springs.design-for-twist
title: Size a close-coiled spring for a range of axial torque
level: 3
minutes: 14
draw:
  T_max: {range: [2, 12], step: 0.5, unit: N*m}
  T_min: {range: [0.2 * T_max, 0.5 * T_max], step: 0.25, unit: N*m}
  phi: {range: [20, 60], step: 5, unit: deg}
  sigma: {range: [150, 450], step: 25, unit: MPa}
  C: {range: [6, 12], step: 1}
  E: {choose: [200, 205, 210], unit: GPa}
valid: T_min < T_max
require: 4 < n < 40
statement: >
  A close-coiled spring of round wire is turned about its axis. As the torque rises from {T_min} to {T_max}, its end must turn
  through {phi}, and the bending stress may just reach {sigma}. The mean coil diameter is {C} times that of the wire. Take {E=}.
  Ignore the wire's initial curvature, and do not round to stock sizes or whole turns.
steps:
  d: {say: The greatest torque bends the wire to the allowed stress, is: (32 * T_max / (pi * sigma))**(1 / 3), unit: mm}
  D: {say: The coil diameter follows, is: C * d, unit: mm}
  n:
    say: The rotation comes from the change in torque
    from: phi = 64 * (T_max - T_min) * D * n / (E * d**4)
    is: phi * E * d**4 / (64 * (T_max - T_min) * D)
ask:
  d: {prompt: the wire diameter, marks: 3}
  D: {prompt: the mean coil diameter}
  n: {prompt: the number of turns, marks: 3}
slips:
  whole-torque: {instead: {T_min: 0}, hint: The rotation given is that between the two torques.}
  twisted-wire: {instead: {d: d / 2**(1 / 3)}, hint: A torque about the coil's axis bends the wire.}
  sized-for-range: {instead: {d: (32 * (T_max - T_min) / (pi * sigma))**(1 / 3)}, hint: The stress comes from the greatest torque.}
examples:
  - given: {T_min: 0.75 N*m, T_max: 3 N*m, phi: 35 deg, sigma: 150 MN/m^2, C: 8, E: 200 GPa}
    expect: {d: 5.8841 mm, D: 47.072 mm, n: 21.605}
