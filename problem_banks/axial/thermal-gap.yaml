id: axial.thermal-gap
title: Heated rod that closes a gap
level: 2
minutes: 10
us_edition: true
draw:
  material: {table: metals}
  E: material.E
  alpha: material.alpha
  L: {range: [400, 1200], step: 50, unit: mm}
  d: {range: [L / 20, L / 12], step: 5, unit: mm}
  dT: {range: [50, 120], step: 5, unit: K}
  c: {range: [0.25 * alpha * dT * L, 0.7 * alpha * dT * L], step: 0.05, unit: mm}
valid: c < alpha * dT * L
require: [-sigma < 0.7 * material.strength, abs(dT_c / dT - 0.5) > 0.03]
statement: >
  {material.name | A} rod of diameter {d} and length {L} is fixed to a rigid wall at one end. There is a gap {c=}
  between its other end and a second rigid wall. Its temperature then rises by {dT}. Take {E=} and {alpha=}. The rod
  does not buckle.
figure:
  bar: {segments: {length: L, diameter: d}, walls: both, gap: c}
steps:
  dT_c:
    say: "The rod expands freely, with no stress, until it has grown by the gap $c$"
    from: alpha * dT_c * L = c
    is: c / (alpha * L)
    unit: K
  sigma:
    say: >-
      The rise is greater than that, so the walls push with a force $R$. The thermal and elastic changes in length
      together equal the gap
    figure: {bar: {segments: {length: 1}, push: [1, $R$]}}
    from: alpha * dT * L + sigma * L / E = c
    is: -E * (alpha * dT - c / L)
    also: -E * alpha * (dT - dT_c)
    unit: MPa
  R: {say: "The force is the size of the stress times the area, $\\pi d^2/4$", is: abs(sigma) * pi * d**2 / 4, unit: kN}
ask:
  dT_c: {prompt: the rise in temperature that just closes the gap, marks: 2, magnitude: true}
  sigma: {prompt: the stress in the rod after the whole rise, marks: 3, positive: tension}
  R: {prompt: the size of the force on each wall then, magnitude: true}
slips:
  gap-left-out:
    instead: {sigma: -E * alpha * dT}
    hint: The first part of the expansion only closes the gap, and causes no stress.
  gap-as-strain: {instead: {sigma: -E * c / L}, hint: Stress comes from the expansion that is prevented.}
  tensile: {instead: {sigma: -sigma}, hint: The walls push on the rod.}
examples:
  - given: {E: 100 GPa, alpha: 19e-6 1/K, L: 800 mm, d: 50 mm, dT: 80 K, c: 0.5 mm}
    expect: {dT_c: 32.8947 K, sigma: -89.5 MPa, R: 175.733 kN}
  - given: {E: 70 GPa, alpha: 2.3e-5 1/K, L: 900 mm, d: 65 mm, dT: 60 K, c: 0.7 mm}
    expect: {dT_c: 33.8164 K, sigma: -42.1556 MPa, R: 139.885 kN}
  - given: {E: 17400 ksi, alpha: 9.44e-6 1/degF, L: 44 in, d: 3.25 in, dT: 110 delta_degF, c: 0.012 in}
    expect: {dT_c: 28.8906 delta_degF, sigma: -13.3227 ksi, R: 110.522 kip}
