id: axial.modulus-from-test
title: Young's modulus from a measured extension
level: 1
minutes: 6
us_edition: true
draw:
  material: {table: metals}
  d: {choose: [12, 16, 20, 25, 30], unit: mm}
  L: {range: [150, 500], step: 25, unit: mm}
  P: {range: [10, 80], step: 2, unit: kN}
  delta: {is: 4 * P * L / (pi * d**2 * material.E), unit: mm, figures: 3}
require: 25 MPa < sigma < min(0.7 * material.strength, 0.0018 * material.E)
statement: >
  A solid round metal rod of diameter {d} and length {L} lengthens elastically by {delta} under an axial pull of {P}.
steps:
  free_body:
    say: >-
      Cut the rod, whose diameter is $d$. The axial force $N$ on the cut balances the pull $P$
    figure:
      bar:
        segments: {length: 1}
        pull: P
        cuts: [{at: 0.4, force: $N$}]
  A: {say: The pull is carried by the round cross-section, is: pi * d**2 / 4, unit: mm^2}
  sigma: {say: The stress is the pull spread evenly over this area, is: P / A, unit: MPa}
  epsilon: {say: 'The strain is the extension $\delta$ over the length $L$, and has no unit', is: delta / L}
  E: {say: "The rod is elastic, so Young's modulus is stress over strain", is: sigma / epsilon, unit: GPa}
ask:
  sigma: {prompt: the normal stress, marks: 2, magnitude: true}
  epsilon: {prompt: the strain, magnitude: true}
  E: {prompt: Young's modulus of the metal, marks: 2}
slips:
  diameter-as-radius: {instead: {A: pi * d**2}, hint: Check whether you put the radius or the diameter into $\pi r^2$.}
  extension-as-strain:
    instead: {epsilon: delta / 1 mm}
    hint: Strain is extension per unit length. Divide by the original length.
examples:
  - given: {d: 25 mm, L: 250 mm, P: 50 kN, delta: 0.3 mm}
    expect: {sigma: 101.86 MPa, epsilon: 0.0012, E: 84.883 GPa}
