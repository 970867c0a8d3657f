id: springs.open-coiled-load-and-twist
title: Open-coiled spring under an axial torque and an axial pull
level: 3
minutes: 22
draw:
  d: {choose: [10, 12, 14], unit: mm}
  D: {range: [8 * d, 12 * d], step: 5, unit: mm}
  n: {range: [8, 14], step: 1}
  alpha: {range: [16, 30], step: 2, unit: deg}
  W: {range: [150, 400], step: 25, unit: N, absent: 0.2}
  T: {range: [15, 35], step: 1, unit: N*m}
  E: {choose: [200, 205, 210], unit: GPa}
  G: {choose: [78, 80], unit: GPa}
require: M_b > T * cos(alpha) / 5
statement: >
  An open-coiled spring has {n} turns of {d} wire, a mean diameter of {D} and a helix angle of {alpha} to the plane square to its
  axis. One end is held. The other carries a torque of {abs(T)} about the axis, which {if T < 0}unwinds the spring{else}winds the
  spring up{end}{if W != 0}, and an axial pull of {W}{end}. Take {E=} and {G=}, and ignore direct stresses and curvature.
figure:
  helix: {diameter: D, wire: d, angle: alpha, pull: W, twist: T, top: fixed}
steps:
  R: {say: The coil radius, is: D / 2, unit: mm}
  l: {say: The length of the sloping wire, is: pi * D * n / cos(alpha), unit: mm}
  M_t: {say: Resolve along the wire for the twisting moment, is: W * R * cos(alpha) + T * sin(alpha), unit: N*m}
  M_b: {say: Resolve across it for the bending moment, is: T * cos(alpha) - W * R * sin(alpha), unit: N*m}
  J: {say: The polar second moment of the wire, is: pi * d**4 / 32, unit: mm^4}
  I: {say: Its second moment in bending, is: J / 2, unit: mm^4}
  delta: {say: Differentiate the strain energy by an axial pull, is: R * l * (M_t * cos(alpha) / (G * J) - M_b * sin(alpha) / (E * I)), unit: mm}
  phi: {say: Differentiate it by the torque, is: l * (M_t * sin(alpha) / (G * J) + M_b * cos(alpha) / (E * I)), unit: deg}
  tau: {say: The shear stress from twisting, is: M_t * d / (2 * J), unit: MPa}
  sigma: {say: The bending stress, is: M_b * d / (2 * I), unit: MPa}
ask:
  delta: {prompt: the change of length, marks: 4, positive: tension}
  phi: {prompt: the rotation of the free end about the axis, marks: 3, convention: winding up positive}
  tau: {prompt: the greatest shear stress from the twisting moment alone, marks: 1.5, magnitude: true}
  sigma: {prompt: the greatest bending stress, marks: 1.5, magnitude: true}
slips:
  bending-added: {when: W != 0, instead: {M_b: T * cos(alpha) + W * R * sin(alpha)}, hint: The pull and the torque bend the wire in opposite senses.}
  coupling-ignored:
    instead: {delta: W * R**2 * l * (cos(alpha)**2 / (G * J) + sin(alpha)**2 / (E * I))}
    hint: In an open coil a torque changes the length too.
  flat-turns: {instead: {l: pi * D * n}, hint: A sloping turn is longer than a flat one.}
examples:
  - given: {d: 12 mm, D: 120 mm, n: 10, alpha: 25 deg, W: 250 N, T: 20 N*m, E: 200 GPa, G: 80 GPa}
    expect: {delta: 24.514 mm, phi: 26.141 deg, tau: 64.979 MPa, sigma: 69.479 MPa}
