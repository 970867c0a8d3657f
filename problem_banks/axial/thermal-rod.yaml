id: axial.thermal-rod
title: Heated rod, free and then fully restrained
level: 1
minutes: 6
draw:
  material: {table: metals}
  E: material.E
  alpha: material.alpha
  L: {range: [0.5, 3], step: 0.25, unit: m}
  T_1: {range: [10, 25], step: 5, unit: degC}
  T_2: {range: [45, 100], step: 5, unit: degC}
require: abs(sigma) < 0.8 * material.strength
statement: >
  {material.name | A} rod, {L} long, is free of stress at {T_1} and is then brought to {T_2}. It does not buckle. Take
  {E=} and {alpha=}.
figure:
  bar: {segments: {length: L}, walls: both}
steps:
  dT: {say: The change in temperature, is: T_2 - T_1, unit: K}
  delta_free: {say: The free change in length, is: alpha * dT * L, unit: mm}
  sigma: {say: The walls undo all of this change, is: -E * delta_free / L, unit: MPa}
ask:
  delta_free: {prompt: the change in length if the rod is free, marks: 2, positive: tension}
  sigma: {prompt: the stress if rigid walls prevent any change in length, marks: 2, positive: tension}
slips:
  final-temperature: {instead: {dT: T_2 - 0 degC}, hint: Use the change in temperature.}
  tensile: {instead: {sigma: -sigma}, hint: Think whether the walls push or pull on the rod.}
  kelvin-added: {instead: {dT: dT + 273 K}, hint: A change in temperature is the same in kelvin as in degrees Celsius.}
examples:
  - given: {L: 2 m, T_1: 10 degC, T_2: 80 degC, alpha: 12e-6 1/K, E: 1e5 MN/m^2}
    expect: {delta_free: 1.68 mm, sigma: -84 MPa}
