id: columns.secant
title: Eccentrically loaded slender column, by the secant formula
level: 3
minutes: 16
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  D: {range: [60, 160], step: 10, unit: mm}
  t: {choose: [4, 5, 6, 8], unit: mm}
  L: {range: [30 * D, 50 * D], step: 0.1, unit: m}
  e: {range: [0.08 * D, 0.3 * D], step: 1, unit: mm}
  P: {range: [0.8 * E * D**3 * t / L**2, 1.9 * E * D**3 * t / L**2], step: 2, unit: kN}
valid: [2 * t < D, 0 < P < P_cr]
require: [sigma_max < 0.85 * material.strength, 10 < D / t < 35]
statement: >
  A straight {material.name} tube of outside diameter {D=}, wall thickness {t=} and length {L=} is pinned at both ends.
  A thrust {P=} acts parallel to its axis, with an eccentricity {e=} on the same side at each end. Take {E=}. The tube
  stays elastic. Allow for the effect of its deflection on the bending moment.
figure:
  alt: A column {L} long is loaded by {P} at each end, {e} to one side of its axis. Its section is a tube.
  panels:
    - size: [100, 170]
      draw:
        - line: {through: [[0, 0, 26, 0], [0, 0], [0, L], [0, L, 26, 0]], stroke: thick}
        - force: {at: [0, L, 26, 0], value: P, push: true}
        - force: {at: [0, 0, 26, 0], value: P, angle: 90 deg, push: true}
        - line: {through: [[0, 0, 26, 0], [0, L, 26, 0]], stroke: centre}
        - dimension: {from: [0, L / 2], to: [0, L / 2, 26, 0], label: "{e}", side: "on"}
        - dimension: {from: [0, 0], to: [0, L], label: "{L}", side: left}
    - {section: {shape: round, diameter: D, wall: t}, size: [90, 90]}
steps:
  d: {say: The bore, is: D - 2 * t, unit: mm}
  A: {say: The area of the ring, is: pi * (D**2 - d**2) / 4, unit: mm^2}
  I: {say: Its second moment about a diameter, is: pi * (D**4 - d**4) / 64, unit: mm^4}
  P_cr: {say: The Euler load for pinned ends, is: pi**2 * E * I / L**2, unit: kN}
  phi:
    say: >
      Where the column has moved sideways by $y$, the moment is $P(e + y)$. The solution of $EI\,y'' = -P(e + y)$ is a
      cosine wave, which turns through this angle between mid-height and an end
    figure:
      alt: The upper half of the bent column, with the thrust P at the top and a force P and moment M on the cut.
      size: [110, 120]
      draw:
        - curve: {x: -0.3 * cos(90 deg * t), y: t, stroke: thick}
        - line: {through: [[0, 1], [0.25, 1]], stroke: thick}
        - line: {through: [[0.25, 0], [0.25, 1]], stroke: centre}
        - force: {at: [0.25, 1], value: [1, $P$], push: true, length: 32}
        - force: {at: [-0.3, 0], value: [1, $P$], angle: 90 deg, push: true}
        - moment: {at: [-0.3, 0], value: [1, $M$], anticlockwise: true, side: left}
        - dimension: {from: [-0.3, 0], to: [0.25, 0], label: $e + \delta$, side: below}
    is: 90 deg * sqrt(P / P_cr)
    unit: deg
  delta: {say: "The deflection at mid-height is $e(\\sec\\phi - 1)$", is: e / cos(phi) - e, unit: mm}
  M_max: {say: The lever arm of the load is greatest there, is: P * (e + delta), unit: kN*m}
  sigma_max:
    say: On the concave side the direct and bending stresses are both compressive. Their sum is the secant formula
    is: P / A + M_max * (D / 2) / I
    unit: MPa
ask:
  P_cr: {prompt: the Euler load of the tube, marks: 2, magnitude: true}
  delta: {prompt: the sideways deflection at mid-height, marks: 3, magnitude: true}
  sigma_max: {prompt: the size of the greatest compressive stress, marks: 3, magnitude: true}
slips:
  deflection-ignored:
    instead: {M_max: P * e}
    hint: That holds for a short column. In a slender one the deflection adds to the load's lever arm.
  eccentricity-included:
    instead: {delta: e / cos(phi), M_max: P * delta}
    hint: That is the distance from the line of the load. Take off the eccentricity to get the deflection.
  direct-stress-left-out:
    instead: {sigma_max: M_max * (D / 2) / I}
    hint: Add the direct stress to the bending stress.
examples:
  - given: {E: 200 GPa, D: 100 mm, t: 5 mm, L: 4 m, e: 20 mm, P: 90 kN}
    expect: {P_cr: 208.264 kN, delta: 19.0182 mm, sigma_max: 164.322 MPa}
  - given: {E: 200 GPa, D: 80 mm, t: 6 mm, L: 4 m, e: 24 mm, P: 44 kN}
    expect: {P_cr: 118.566 kN, delta: 17.6624 mm, sigma_max: 107.841 MPa}
  - given: {E: 30000 ksi, D: 6 in, t: 0.3125 in, L: 18.75 ft, e: 0.6 in, P: 75 kip}
    expect: {P_cr: 132.446 kip, delta: 0.982942 in, sigma_max: 29.1596 ksi}
