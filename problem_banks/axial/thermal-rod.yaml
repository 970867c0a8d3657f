id: axial.thermal-rod
title: Heated rod, free and then fully restrained
level: 1
minutes: 6
us_edition: true
draw:
  material: {table: metals}
  E: material.E
  alpha: material.alpha
  L: {range: [0.5, 3], step: 0.25, unit: m}
  T_1: {range: [10, 25], step: 5, unit: degC}
  T_2: {range: [45, 100], step: 5, unit: degC}
require: abs(sigma) < 0.8 * material.strength
statement: >
  {material.name | A} rod, {L} long, is free of stress at {T_1} and is then heated to {T_2}. Take {E=} and {alpha=}, and
  assume that the rod does not buckle.
figure:
  layout: column
  panels:
    - {bar: {segments: {length: L}, walls: start}, caption: Free to expand}
    - {bar: {segments: {length: L}, walls: both}, caption: Between rigid walls}
steps:
  dT: {say: "Expansion depends only on the change in temperature, from $T_1$ to $T_2$", is: T_2 - T_1, unit: K}
  delta_free:
    say: 'A free rod takes a thermal strain $\alpha\,\Delta T$ over its whole length, with no stress'
    is: alpha * dT * L
    unit: mm
  free_body:
    say: >-
      Between walls, picture the rod expanding freely and then being pushed back to its first length by the reactions
      $R$
    figure:
      bar: {segments: {length: 1}, push: [1, $R$]}
  sigma:
    say: The walls undo all of this change, and the stress comes from the strain that they impose
    is: -E * delta_free / L
    unit: MPa
ask:
  delta_free:
    prompt: the change in length if the rod is free
    marks: 2
    positive: tension
    convention: extension positive
  sigma: {prompt: the stress if rigid walls prevent any change in length, marks: 2, positive: tension}
slips:
  # Celsius and Fahrenheit agree at -40, or 233.15 K, and `1 K` is one degree of the student's own scale.
  final-temperature:
    instead: {dT: T_2 - 233.15 K - 40 * 1 K}
    hint: The rod is free of stress at the first temperature, so use the change from that.
  tensile:
    instead: {sigma: -sigma}
    hint: Think whether the walls push or pull on a rod that is trying to change length.
  kelvin-added:
    instead: {dT: dT + 233.15 K + 40 * 1 K}
    hint: A change in temperature is the same on the absolute scale, so nothing is added to it.
examples:
  - given: {L: 2 m, T_1: 10 degC, T_2: 80 degC, alpha: 12e-6 1/K, E: 1e5 MN/m^2}
    expect: {delta_free: 1.68 mm, sigma: -84 MPa}
