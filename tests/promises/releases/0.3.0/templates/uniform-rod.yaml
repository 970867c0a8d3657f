id: axial.uniform-rod
title: Round rod under an axial pull
level: 1
minutes: 6
us_edition: true
draw:
  material: {table: metals}
  E: material.E
  L: {range: [0.5, 3], step: 0.25, unit: m}
  d: {choose: [12, 16, 20, 22, 25, 28, 32], unit: mm}
  P: {range: [10, 80], step: 2, unit: kN}
require: 20 MPa < sigma < min(0.7 * material.strength, 250 MPa)
statement: >
  A solid round {material.name} rod of diameter {d} and length {L} carries an axial pull of {P}. Take {E=}.
figure:
  bar: {segments: {length: L, diameter: d}, pull: P}
steps:
  free_body:
    say: >-
      Cut the rod anywhere. The axial force $N$ on the cut balances the pull $P$
    figure:
      bar:
        segments: {length: 1}
        pull: P
        cuts: [{at: 0.4, force: $N$}]
  A: {say: The pull is carried by the round cross-section, is: pi * d**2 / 4, unit: mm^2}
  sigma: {say: The pull is spread evenly over this area, is: P / A, unit: MPa}
  epsilon: {say: Hooke's law gives the strain, is: sigma / E}
  delta: {say: The strain is the same all along the rod, is: epsilon * L, unit: mm}
ask:
  sigma: {prompt: the normal stress in the rod, marks: 2, magnitude: true}
  epsilon: {prompt: the strain along the rod, marks: 1, magnitude: true}
  delta: {prompt: the extension of the rod, marks: 2, magnitude: true}
slips:
  diameter-as-radius:
    instead: {A: pi * d**2}
    hint: The area of a circle is $\pi r^2$. Check whether you put in the radius or the diameter.
examples:
  - given: {L: 150 cm, d: 2 cm, P: 20 kN, E: 2e5 N/mm^2}
    expect: {sigma: 63.662 MPa, delta: 0.47746 mm, epsilon: 0.00031831}
