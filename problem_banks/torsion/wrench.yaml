id: torsion.wrench
title: Rod twisted by a wrench
level: 1
minutes: 10
us_edition: true
draw:
  material: {table: steels}
  G: material.G
  d: {choose: [14, 16, 18, 20, 22], unit: mm}
  L: {range: [250, 500], step: 25, unit: mm}
  a: {range: [200, 450], step: 25, unit: mm}
  F: {range: [120, 400], step: 10, unit: N}
require: 30 MPa < tau < 0.45 * material.strength
statement: >
  A wrench turns a seized bolt through a solid {material.name} extension rod, {L=} long and {d} in diameter. A force of
  {F} acts at right angles to both the handle and the rod, {a=} from the rod's axis. A bearing next to the handle keeps
  the rod from bending. Treat the handle as rigid, and take {G=}.
figure:
  alt: A rod {L} long is held at one end. A handle on the other reaches {a} from it, and {F} presses on its end.
  panels:
    - caption: From the side
      size: [200, 60]
      bar: {segments: {length: L, diameter: d}, walls: start, loads: [{at: L, torque: [-1, null]}], thickness: 18}
    - caption: Looking along the rod
      size: [150, 60]
      draw:
        - rect: {from: [0, -0.03], to: [1, 0.03], fill: mid}
        - circle: {radius: 0.08, fill: light}
        - force: {at: [1, 0.03], value: F, push: true}
        - dimension: {from: [0, -0.08], to: [1, -0.03], label: "{a}", side: below}
steps:
  T:
    say: Cut the rod. The torque on the cut balances the moment of the force about the rod's axis
    figure:
      bar: {segments: {length: 1}, loads: [{at: 1, torque: [-1, $Fa$]}], cuts: [{at: 0.4, torque: $T$, inward: true}]}
    is: F * a
    unit: N*m
  J: {say: The polar second moment of area of the rod, is: pi * d**4 / 32, unit: mm^4}
  tau:
    say: 'By the torsion formula $T/J = \tau/r = G\theta/L$, the stress is greatest at the outer radius'
    is: T * d / (2 * J)
    unit: MPa
  theta:
    say: 'The same formula gives the twist in radians; multiply by $180/\pi$ for degrees'
    is: T * L / (G * J)
    also: 2 * tau * L / (G * d)
    unit: deg
  s: {say: "The hand moves along an arc: the arm times the angle in radians", is: a * theta, unit: mm}
ask:
  tau: {prompt: the greatest shear stress in the rod due to torsion, marks: 3, magnitude: true}
  theta: {prompt: the angle of twist of the rod, marks: 2, magnitude: true}
  s: {prompt: how far the point where the force acts moves, magnitude: true}
slips:
  length-as-arm:
    when: a != L
    instead: {T: F * L}
    hint: The lever arm of the torque is the distance from the rod's axis.
  bending-moment-of-area:
    instead: {J: J / 2}
    hint: A divisor of 64 gives $I$, for bending. Torsion uses $J$, which is twice as great.
  degrees-in-arc: {instead: {s: s * 180 / pi}, hint: An arc is the radius times the angle in radians.}
examples:
  - given: {G: 80 GPa, d: 18 mm, L: 400 mm, a: 300 mm, F: 250 N}
    expect: {tau: 65.4959 MPa, theta: 2.0848 deg, s: 10.916 mm}
  - given: {G: 80 GPa, d: 16 mm, L: 350 mm, a: 325 mm, F: 350 N}
    expect: {tau: 141.437 MPa, theta: 4.43172 deg, s: 25.1381 mm}
  - given: {G: 11600 ksi, d: 0.8125 in, L: 15 in, a: 14 in, F: 58 lb}
    expect: {tau: 7.71003 ksi, theta: 1.40611 deg, s: 0.343577 in}
