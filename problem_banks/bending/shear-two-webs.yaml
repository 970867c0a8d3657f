id: bending.shear-two-webs
title: Shear stress in the webs of a box beam
level: 2
minutes: 13
us_edition: true
draw:
  b: {range: [80, 200], step: 10, unit: mm}
  d: {range: [1.2 * b, 2 * b], step: 10, unit: mm}
  t_w: {choose: [6, 8, 10, 12], unit: mm}
  t_f: {choose: [10, 12, 15, 20], unit: mm}
  V: {range: [40 MPa * t_w * d, 140 MPa * t_w * d], step: 5, unit: kN}
valid: [2 * t_w < b, 2 * t_f < d]
require: [t_f >= t_w, d < 45 * t_w, d > 8 * t_f]
statement: >
  A steel box beam is {b=} wide and {d=} deep outside. Its top and bottom flanges are {t_f=} thick, and each of its two
  webs is {t_w=} thick. The section carries a vertical shear force {V=}.
figure:
  section: &box {shape: box, width: b, depth: d, inner_width: b - 2 * t_w, inner_depth: d - 2 * t_f}
steps:
  h: {say: The clear depth between the flanges, is: d - 2 * t_f, unit: mm}
  I:
    say: Take the second moment of the hollow from that of the outer rectangle
    is: (b * d**3 - (b - 2 * t_w) * h**3) / 12
    unit: mm^4
  Q_f:
    say: >
      The shear formula, $\tau = VQ/(It)$, comes from the lengthwise balance of the piece above a level cut. $Q$ is that
      piece's first moment about the neutral axis, and $t$ the width that is cut. Just under the flange, the piece is
      the flange
    figure:
      size: [110, 140]
      caption: The piece above the cut is dark
      draw:
        - section: {<<: *box, axes: neutral}
        - rect: {from: [0, d - t_f], to: [b, d], fill: dark}
    is: b * t_f * (d - t_f) / 2
    unit: mm^3
  tau_j: {say: "The cut passes through both webs, so $t = 2t_w$", is: V * Q_f / (I * 2 * t_w), unit: MPa}
  Q_NA:
    say: For a cut at the neutral axis, add the upper halves of the two webs
    is: Q_f + 2 * t_w * (h / 2) * (h / 4)
    unit: mm^3
  tau_max:
    say: $Q$ is greatest there, and so is the stress
    is: V * Q_NA / (I * 2 * t_w)
    unit: MPa
    also: tau_j * Q_NA / Q_f
solution_figures:
  size: [110, 140]
  section:
    shape: box
    width: [b, null]
    depth: [d, null]
    inner_width: [b - 2 * t_w, null]
    inner_depth: [h, null]
    axes: neutral
    stress:
      is: tau_max - V * (y - d / 2)**2 / (2 * I) if t_f < y < d - t_f else V * y * (d - y) / (2 * I)
      title: Shear stress
ask:
  I: {prompt: the second moment of area about the neutral axis, marks: 2.5}
  tau_j: {prompt: the shear stress in the webs where they meet the top flange, marks: 2.5, magnitude: true}
  Q_NA: {prompt: "the first moment, about the neutral axis, of the area above that axis", marks: 2}
  tau_max: {prompt: the greatest shear stress, marks: 1, magnitude: true}
slips:
  one-web:
    instead: {tau_j: 2 * tau_j, tau_max: 2 * tau_max}
    hint: A level cut passes through both webs, so the width in the shear formula is their sum.
  full-width:
    instead: {tau_j: V * Q_f / (I * b), tau_max: V * Q_NA / (I * b)}
    hint: The width in the shear formula is that of the metal cut, not that of the whole box.
  webs-left-out:
    instead: {Q_NA: Q_f}
    hint: The area above the neutral axis includes half of each web as well as the flange.
examples:
  - given: {b: 120 mm, d: 200 mm, t_w: 8 mm, t_f: 12 mm, V: 150 kN}
    expect: {I: 3.27513e7 mm^4, tau_j: 38.7466 MPa, Q_NA: 197312 mm^3, tau_max: 56.4802 MPa}
  - given: {b: 170 mm, d: 280 mm, t_w: 8 mm, t_f: 15 mm, V: 110 kN}
    expect: {I: 1.10466e8 mm^4, tau_j: 21.0281 MPa, Q_NA: 462875 mm^3, tau_max: 28.8077 MPa}
  - given: {b: 4.5 in, d: 7.5 in, t_w: 0.3125 in, t_f: 0.5625 in, V: 22 kip}
    expect: {I: 74.5406 in^4, tau_j: 4.14627 ksi, Q_NA: 11.9553 in^3, tau_max: 5.64561 ksi}
