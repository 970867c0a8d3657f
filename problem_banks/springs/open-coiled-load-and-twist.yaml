id: springs.open-coiled-load-and-twist
title: Open-coiled spring under an axial torque, with or without a pull
level: 3
minutes: 22
us_edition: true
draw:
  d: {choose: [10, 12, 14], unit: mm}
  D: {range: [8 * d, 12 * d], step: 5, unit: mm}
  n: {range: [4, 9], step: 1}
  alpha: {range: [16, 30], step: 2, unit: deg}
  W: {range: [150, 400], step: 25, unit: N, absent: 0.2}
  T: {range: [15, 35], step: 1, unit: N*m}
  E: {choose: [200, 205, 210], unit: GPa}
  G: {choose: [78, 80], unit: GPa}
let:
  delta_W: W * R**2 * l * (cos(alpha)**2 / (G * J) + sin(alpha)**2 / (E * I))
  phi_T: T * l * (sin(alpha)**2 / (G * J) + cos(alpha)**2 / (E * I))
  delta_added: delta - 2 * W * R**2 * l * sin(alpha)**2 / (E * I)
require:
  - M_b > T * cos(alpha) / 5 and l * sin(alpha) < 1.2 m
  # No two slips may give the same movement.
  - min(abs(delta_W - delta * cos(alpha)), abs(delta_W - delta_added)) > 0.015 * delta
  - abs(phi_T - phi * cos(alpha)) > 0.015 * phi
statement: >
  An open-coiled helical spring has {n} turns of round steel wire of diameter {d}, and a mean coil diameter of {D}. The
  wire slopes at {alpha} to a plane at right angles to the axis. One end is held. The other carries {if W != 0}an axial
  pull of {W} and {end}a torque of {abs(T)} about the axis, which {if T < 0}unwinds the spring{else}winds the spring up
  (adds turns){end}. Take {E=} and {G=}. Allow only for twisting and bending of the wire, and ignore the effect of its
  curvature.
figure:
  caption: Not all the turns are drawn
  helix:
    diameter: D
    wire: d
    angle: alpha
    pull: W
    twist: [T, "{abs(T)}\n{if T < 0}unwinding{else}winding up{end}"]
steps:
  R: {say: The wire lies at the mean coil radius from the axis, is: D / 2, unit: mm}
  l: {say: A sloping turn is longer than the circle beneath it, is: 2 * pi * R * n / cos(alpha), unit: mm}
  M_t:
    say: Resolve the torque{if W != 0} and the moment $WR${end} along the wire for the part that twists it
    is: W * R * cos(alpha) + T * sin(alpha)
    unit: N*mm
  M_b:
    say: Resolve at right angles to the wire for the part that bends it{if W != 0}, where the two oppose{end}
    is: T * cos(alpha) - W * R * sin(alpha)
    unit: N*mm
  J: {say: The wire resists twist by its polar second moment, is: pi * d**4 / 32, unit: mm^4}
  I: {say: "It resists bending by its second moment about a diameter, which is half as great", is: J / 2, unit: mm^4}
  theta_t: {say: The torsion formula gives the twist of the whole wire, is: M_t * l / (G * J), unit: rad}
  theta_b:
    say: The change of curvature times the length gives its rotation in bending
    is: M_b * l / (E * I)
    unit: rad
  delta:
    say: >-
      Resolve both rotations at right angles to the axis, where on an arm $R$ the twist lengthens the spring
      and the bending shortens it
    is: R * (theta_t * cos(alpha) - theta_b * sin(alpha))
    unit: mm
  phi:
    say: Resolve them along the axis, where both wind the spring up
    is: theta_t * sin(alpha) + theta_b * cos(alpha)
    unit: deg
  tau: {say: The twisting moment gives a shear stress that is greatest at the surface, is: M_t * d / (2 * J), unit: MPa}
  sigma:
    say: The bending moment gives a normal stress that is greatest at the extreme fibres
    is: M_b * d / (2 * I)
    unit: MPa
solution_figures:
  - alt: >-
      The torque's vector lies along the spring's axis, at {alpha} to the bending moment; the twisting moment lies along
      the wire.
    caption: Positive senses of the moments, drawn as vectors
    size: [220, 160]
    points: {O: [0, 0], A: {from: O, length: 1, angle: alpha}, B: {from: O, length: 0.8, angle: 90 deg + alpha}}
    draw:
      - line: {through: [O, [0, 0.8]], stroke: thick, arrow: end}
      - text: {at: [0, 0.8], label: $T$, side: above}
      - line: {through: [O, [1, 0]], stroke: thick, arrow: end, label: $WR$, side: below}
        when: W != 0
      - line: {through: [O, A], arrow: end}
      - text: {at: A, label: "$M_t$ (along the wire)", side: right}
      - line: {through: [O, B], arrow: end}
      - text: {at: B, label: $M_b$, side: above-left}
      - angle: {at: O, to: alpha, label: "{alpha}", radius: 70, reference: true}
ask:
  delta: {prompt: the change in the length of the spring, marks: 5, positive: tension, convention: extension positive}
  phi: {prompt: the rotation of the free end about the axis, marks: 3, positive: winding}
  tau: {prompt: the greatest shear stress from the twisting moment alone, marks: 1, magnitude: true}
  sigma: {prompt: the greatest bending stress, marks: 1, magnitude: true}
slips:
  bending-added:
    when: W != 0
    instead: {M_b: T * cos(alpha) + W * R * sin(alpha)}
    hint: A pull opens the coils and a winding torque tightens them, so their bending moments subtract.
  coupling-ignored:
    instead: {delta: delta_W, phi: phi_T}
    hint: In an open coil a torque also changes the length{if W != 0}, and a pull also turns the end{end}.
  flat-turns:
    instead: {l: pi * D * n}
    hint: 'A sloping turn is longer than a flat one, by the factor $1/\cos\alpha$.'
examples:
  - given: {d: 12 mm, D: 120 mm, n: 10, alpha: 25 deg, W: 250 N, T: 20 N*m, E: 200 GPa, G: 80 GPa}
    expect: {delta: 24.514 mm, phi: 26.141 deg, tau: 64.979 MPa, sigma: 69.479 MPa}
