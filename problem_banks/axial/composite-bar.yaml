id: axial.composite-bar
title: Rod or tube inside a tube, sharing an axial load
level: 2
minutes: 14
us_edition: true
draw:
  inner: {table: metals}
  outer: {table: metals, where: abs(outer.E / inner.E - 1) > 0.3}
  E_1: inner.E
  E_2: outer.E
  D_1: {range: [25, 50], step: 5, unit: mm}
  d_1: {range: [10 mm, D_1 - 10 mm], step: 5, unit: mm, absent: 0.6}
  d_2: {range: [D_1 + 5 mm, D_1 + 15 mm], step: 5, unit: mm}
  D_2: {range: [d_2 + 8 mm, d_2 + 20 mm], step: 5, unit: mm}
  L: {range: [150, 500], step: 50, unit: mm}
  P: {range: [30, 150], step: 5, unit: kN}
valid: [d_1 < D_1, d_2 < D_2]
require: epsilon < 0.0008
statement: >
  {inner.name | A} {if d_1 == 0}rod of diameter {D_1}{else}tube of outside diameter {D_1} and inside diameter {d_1}{end}
  lies centrally in {outer.name | a} tube of outside diameter {D_2} and inside diameter {d_2}. Both are {L} long and are
  joined to rigid end plates, which carry an axial pull of {P}. Take {E_1=} for the inner member and {E_2=} for the
  outer tube.
figure:
  sleeve:
    length: L
    rod: D_1
    rod_bore: d_1
    bore: d_2
    tube: D_2
    rod_note: "{inner.name | cap}"
    tube_note: "{outer.name | cap}"
    pull: P
steps:
  A_1:
    say: The members share the load by area and modulus, so start with the area of the inner one
    is: pi * (D_1**2 - d_1**2) / 4
    unit: mm^2
  A_2:
    say: The outer tube carries its share on the ring between its two diameters
    is: pi * (D_2**2 - d_2**2) / 4
    unit: mm^2
  free_body:
    say: >-
      Cut both members and balance an end plate, under the load $P$ and the forces $P_1$ in the inner member and $P_2$
      in the outer tube
    figure:
      alt: An end plate is pulled by the load, and the other way by the inner member and the tube.
      size: [60, 90]
      draw:
        - rect: {from: [0, 0], to: [0.3, 2], fill: dark}
        - force: {at: [0, 1.85], value: [1, $P_2/2$], angle: 180 deg}
        - force: {at: [0, 1], value: [1, $P_1$], angle: 180 deg}
        - force: {at: [0, 0.15], value: [1, $P_2/2$], angle: 180 deg}
        - force: {at: [0.3, 1], value: P, angle: 0}
  epsilon:
    say: The end plates give both the same strain, and their forces add up to the load
    from: P = E_1 * epsilon * A_1 + E_2 * epsilon * A_2
    is: P / (A_1 * E_1 + A_2 * E_2)
  sigma_1: {say: Hooke's law turns the common strain into the stress in the inner member, is: E_1 * epsilon, unit: MPa}
  sigma_2:
    say: Equal strains put the stresses in the ratio of the moduli
    is: sigma_1 * E_2 / E_1
    also: (P - sigma_1 * A_1) / A_2
    unit: MPa
  P_1: {say: The inner member carries its stress times its area, is: sigma_1 * A_1, unit: kN}
  P_2:
    say: So does the outer tube; as a check, the two loads add up to {P}
    is: sigma_2 * A_2
    also: P - P_1
    unit: kN
  delta:
    say: Both stretch equally, so either member gives the change in length
    is: sigma_1 * L / E_1
    also: [sigma_2 * L / E_2, P_1 * L / (A_1 * E_1), P_2 * L / (A_2 * E_2)]
    unit: mm
ask:
  sigma_1: {prompt: the stress in the inner member, marks: 3, magnitude: true}
  sigma_2: {prompt: the stress in the outer tube, magnitude: true}
  P_1: {prompt: the load in the inner member, magnitude: true}
  P_2: {prompt: the load in the outer tube, magnitude: true}
  delta: {prompt: the change in length, magnitude: true}
slips:
  equal-stresses:
    instead: {sigma_1: P / (A_1 + A_2), sigma_2: sigma_1}
    hint: The plates make the strains equal. The moduli differ, so the stresses do too.
  ratio-inverted:
    instead: {E_1: E_2, E_2: E_1}
    hint: At equal strain, the stiffer material has the greater stress. Check which way up your modular ratio is.
  bore-ignored: {instead: {A_2: pi * D_2**2 / 4}, hint: The outer member is a tube. Take the bore out of its area.}
examples:
  - given: {D_1: 3 cm, d_1: 0 mm, D_2: 5 cm, d_2: 4 cm, L: 15 cm, P: 45000 N, E_1: 2.1e5 N/mm^2, E_2: 1.1e5 N/mm^2}
    expect: {sigma_1: 41.778 MPa, sigma_2: 21.884 MPa, P_1: 29.531 kN, P_2: 15.469 kN, delta: 0.029842 mm}
  - given: {D_1: 3 cm, d_1: 0 mm, D_2: 5 cm, d_2: 4 cm, L: 15 cm, P: 45000 N, E_1: 200 GPa, E_2: 100 GPa}
    expect: {sigma_1: 42.441 MPa, sigma_2: 21.221 MPa, P_1: 30 kN, P_2: 15 kN, delta: 0.031831 mm}
