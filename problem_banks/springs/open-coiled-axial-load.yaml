id: springs.open-coiled-axial-load
title: Open-coiled spring under an axial pull
level: 3
minutes: 18
us_edition: true
draw:
  d: {choose: [8, 10, 12], unit: mm}
  D: {range: [8 * d, 13 * d], step: 5, unit: mm}
  n: {range: [8, 14], step: 1}
  alpha: {choose: [16, 18, 22, 24, 26, 28, 30], unit: deg}  # At 20 degrees two slips give the same rotation.
  W: {range: [150, 500], step: 25, unit: N}
  E: {choose: [200, 205, 210], unit: GPa}
  G: {choose: [78, 80], unit: GPa}
require: [delta < l * sin(alpha) / 5, l * sin(alpha) < 1.2 m]
statement: >
  An open-coiled helical spring has {n} turns of round steel wire of diameter {d}, and a mean coil diameter of {D}. The
  wire slopes at {alpha} to a plane at right angles to the axis. One end is held; the other is free to turn and carries
  an axial pull of {W}. Take {E=} and {G=}. Allow only for twisting and bending of the wire, and ignore the effect of
  its curvature.
figure:
  caption: Not all the turns are drawn
  helix: {diameter: D, wire: d, angle: alpha, pull: W, top: fixed}
steps:
  R: {say: "The load acts on the axis, so its lever arm about the wire is the mean coil radius", is: D / 2, unit: mm}
  l: {say: A sloping turn is longer than the circle beneath it, is: 2 * pi * R * n / cos(alpha), unit: mm}
  M_t: {say: Resolve the moment $WR$ along the wire for the part that twists it, is: W * R * cos(alpha), unit: N*mm}
  M_b: {say: The part at right angles to the wire bends it, is: W * R * sin(alpha), unit: N*mm}
  J: {say: The wire resists twist by its polar second moment, is: pi * d**4 / 32, unit: mm^4}
  I: {say: "It resists bending by its second moment about a diameter, which is half as great", is: J / 2, unit: mm^4}
  theta_t: {say: The torsion formula gives the twist of the whole wire, is: M_t * l / (G * J), unit: rad}
  theta_b:
    say: The change of curvature times the length gives its rotation in bending
    is: M_b * l / (E * I)
    unit: rad
  delta:
    say: Resolve both rotations at right angles to the axis, where they add and swing the load down on an arm $R$
    is: R * (theta_t * cos(alpha) + theta_b * sin(alpha))
    unit: mm
  phi:
    say: Resolve them along the axis, where twisting winds the spring up and bending unwinds it
    is: theta_t * sin(alpha) - theta_b * cos(alpha)
    unit: deg
  tau: {say: The twisting moment gives a shear stress that is greatest at the surface, is: M_t * d / (2 * J), unit: MPa}
  sigma:
    say: The bending moment gives a normal stress that is greatest at the extreme fibres
    is: M_b * d / (2 * I)
    also: 2 * tau * tan(alpha)
    unit: MPa
solution_figures:
  - alt: The level moment vector WR is resolved into {M_t} along the sloping wire and {M_b} at right angles to it.
    caption: Moments on the wire, drawn as vectors
    size: [260, 150]
    points: {O: [0, 0], A: {from: O, length: cos(alpha), angle: alpha}}
    draw:
      - line: {through: [O, {from: O, length: 1.25, angle: alpha}], stroke: centre}
      - text: {at: {from: O, length: 1.25, angle: alpha}, label: Wire, side: right}
      - line: {through: [O, [1, 0]], stroke: thick, arrow: end, label: $WR$, side: below}
      - line: {through: [O, A], arrow: end, label: $M_t$, side: above}
      - line: {through: [A, [1, 0]], arrow: end, label: $M_b$, side: right}
      - angle: {at: O, to: alpha, label: "{alpha}", radius: 70}
ask:
  delta: {prompt: the extension, marks: 5, magnitude: true}
  phi: {prompt: the size of the rotation of the free end about the axis, marks: 3, magnitude: true}
  tau: {prompt: the greatest shear stress from the twisting moment alone, marks: 1, magnitude: true}
  sigma: {prompt: the greatest bending stress, marks: 1, magnitude: true}
slips:
  flat-turns:
    instead: {l: pi * D * n}
    hint: 'A sloping turn is longer than a flat one, by the factor $1/\cos\alpha$.'
  moments-swapped:
    instead: {M_t: right.M_b, M_b: right.M_t}
    hint: "Check the sine and cosine: as the helix angle falls to zero, the wire must be purely twisted."
  rotations-added:
    instead: {phi: theta_t * sin(alpha) + theta_b * cos(alpha)}
    hint: Twisting and bending turn the end in opposite senses, so their effects subtract.
examples:
  - given: {d: 10 mm, D: 100 mm, n: 10, alpha: 20 deg, W: 300 N, E: 200 GPa, G: 80 GPa}
    expect: {delta: 31.178 mm, phi: 2.3516 deg, tau: 71.787 MPa, sigma: 52.257 MPa}
