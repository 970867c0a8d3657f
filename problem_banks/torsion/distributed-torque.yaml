id: torsion.distributed-torque
title: Drill rod under a distributed torque
level: 2
minutes: 14
us_edition: true
draw:
  material: {table: steels}
  G: material.G
  D: {range: [50, 90], step: 5, unit: mm}
  d: {range: [0.6 * D, 0.8 * D], step: 5, unit: mm}
  L: {range: [4, 15], step: 1, unit: m}
  t: {range: [60, 300], step: 20, unit: N*m/m, us: lb*ft/ft}
  T_B: {range: [200, 1200], step: 100, unit: N*m, absent: 0.25}
valid: d < D
require: [20 MPa < tau < 0.35 * material.strength, phi < 12 deg]
statement: >
  A hollow {material.name} drill rod AB, {L} long, has an outside diameter of {D} and an inside diameter of {d}. It is
  driven at a steady speed at A. The soil resists with a uniform distributed torque {t=} along the whole
  rod{if T_B != 0}, and the bit at B with a further {T_B=}{end}. Take {G=}.
figure:
  size: [380, 80]
  draw:
    - bar:
        segments: {length: L, diameter: [D, null], bore: [d, null]}
        loads: [{at: 0, torque: [1, Drive]}, {at: L, torque: -T_B}]
        names: [A, B]
        thickness: 18
    - repeat: {count: 6, draw: [torque: {at: [L * (i + 1) / 7, 0], value: -1, radius: 16}]}
    - text: {at: [L / 2, 0, 0, 20], label: "{t}", side: above}
steps:
  T_A:
    say: >-
      Cut the rod at a distance $x$ from B. The torque there balances all the resistance on that piece, so it grows
      linearly and is greatest at A
    figure:
      size: [300, 60]
      draw:
        - bar:
            segments: {length: 1}
            loads: [{at: 1, torque: -T_B}]
            names: [A, B]
            cuts: [{at: 0.3, torque: $T(x)$, inward: true}]
            thickness: 18
        - repeat: {count: 3, draw: [torque: {at: [0.47 + 0.17 * i, 0], value: -1, radius: 16}]}
        - text: {at: [0.64, 0, 0, 20], label: $t$, side: above}
        - dimension: {from: [0.3, 0, 0, -20], to: [1, 0, 0, -20], label: $x$, side: below}
    cases:
      - {when: T_B == 0, show: T(x) = tx, is: t * L}
      - {show: T(x) = T_B + tx, is: T_B + t * L}
    unit: N*m
  J: {say: The polar second moment of area of the tube, is: pi * (D**4 - d**4) / 32, unit: mm^4}
  tau:
    say: 'By the torsion formula $\tau = Tr/J$, the stress is greatest on the outside at A'
    is: T_A * D / (2 * J)
    unit: MPa
  phi:
    say: 'A slice $dx$ twists by $T\,dx/(GJ)$ radians. Add up the slices, and multiply by $180/\pi$ for degrees'
    show: '\phi = \int_0^L \frac{T(x)}{GJ}\,dx'
    is: (T_B * L + t * L**2 / 2) / (G * J)
    also: (T_A + T_B) * L / (2 * G * J)
    unit: deg
ask:
  T_A: {prompt: the driving torque at A, magnitude: true}
  tau: {prompt: the greatest shear stress in the rod, marks: 2, magnitude: true}
  phi: {prompt: the angle of twist between A and B, marks: 3, magnitude: true}
slips:
  greatest-throughout: {instead: {phi: T_A * L / (G * J)}, hint: Only the end A has the greatest torque. Integrate.}
  all-halved:
    when: T_B != 0
    instead: {phi: T_A * L / (2 * G * J)}
    hint: The bit's torque acts through the whole length. Only the distributed part is halved.
  bore-ignored: {instead: {J: pi * D**4 / 32}, hint: The rod is hollow. Take the bore out of $J$.}
examples:
  - given: {G: 80 GPa, D: 70 mm, d: 50 mm, L: 10 m, t: 160 N*m/m, T_B: 600 N*m}
    expect: {T_A: 2200 N*m, tau: 44.1619 MPa, phi: 5.75066 deg}
  - given: {G: 78 GPa, D: 50 mm, d: 30 mm, L: 6 m, t: 100 N*m/m, T_B: 500 N*m}
    expect: {T_A: 1100 N*m, tau: 51.4913 MPa, phi: 6.60192 deg}
  - given: {G: 11700 ksi, D: 3 in, d: 2 in, L: 40 ft, t: 60 lb*ft/ft, T_B: 0 lb*ft}
    expect: {T_A: 2400 lb*ft, tau: 6.76972 ksi, phi: 5.30429 deg}
