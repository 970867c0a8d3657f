id: advanced.i-beam-inclined-load
title: I-beam under an inclined central load
level: 3
minutes: 18
draw:
  B: {range: [80, 160], step: 10, unit: mm}
  D: {range: [1.4 * B, 2.2 * B], step: 10, unit: mm}
  t_f: {choose: [8, 10, 12], unit: mm}
  t_w: {choose: [5, 6, 8], unit: mm}
  L: {range: [2, 4], step: 0.25, unit: m}
  W: {range: [100 MPa * B * t_f * D / L, 280 MPa * B * t_f * D / L], step: 0.5, unit: kN}
  alpha: {range: [10, 30], step: 5, unit: deg}
valid: [2 * t_f < D, t_w <= B]
require: sigma_max < 220 MPa
statement: >
  A steel beam of span {L} is simply supported against both vertical and sideways movement. Its symmetric I-section
  stands with the web upright and is {D} deep overall, with flanges {B} by {t_f} and a web {t_w} thick. At mid-span a
  load of {W} acts in the plane of the section, through its centroid, at {alpha} to the vertical. Ignore the fillets
  and the beam's own weight.
figure:
  alt: A simply supported span of {L} with a central load, and its I-section with the load at {alpha} to the web.
  panels:
    - beam: {length: L, supports: {pin: 0, roller: L}, loads: {point: W, at: L / 2}}
    - draw:
        - section: {shape: i, width: B, depth: D, flange: t_f, web: t_w}
        - force: {at: [B / 2, D / 2], value: W, angle: alpha - 90 deg, length: 80}
        - angle: {at: [B / 2, D / 2], from: -90 deg, to: alpha - 90 deg, label: "{alpha}", radius: 50}
steps:
  M: {say: The moment is greatest under the load, is: W * L / 4, unit: kN*m}
  h_w: {say: The clear depth of the web, is: D - 2 * t_f, unit: mm}
  I_z:
    say: About the horizontal axis take the enclosing rectangle less the two gaps
    is: (B * D**3 - (B - t_w) * h_w**3) / 12
    unit: mm^4
  I_y: {say: About the vertical axis add the flanges and the web, is: (2 * t_f * B**3 + h_w * t_w**3) / 12, unit: mm^4}
  sigma_v: {say: The vertical component stresses the outer faces most, is: M * cos(alpha) * (D / 2) / I_z, unit: MPa}
  sigma_h: {say: The horizontal component stresses the flange tips most, is: M * sin(alpha) * (B / 2) / I_y, unit: MPa}
  sigma_max: {say: At two opposite flange tips the stresses have the same sign, is: sigma_v + sigma_h, unit: MPa}
  beta:
    say: On the neutral axis the two stresses cancel, so it swings towards the weak axis
    is: atan(I_z / I_y * tan(alpha))
    unit: deg
ask:
  sigma_max: {prompt: the greatest bending stress, marks: 7, magnitude: true}
  beta: {prompt: the acute angle between the neutral axis and the horizontal, marks: 3, magnitude: true}
slips:
  square-to-load:
    instead: {beta: alpha}
    hint: The neutral axis is square to the plane of loading only if the two second moments are equal.
  sine-for-cosine:
    instead: {alpha: 90 deg - alpha}
    hint: The tilt is measured from the vertical, so bending about the horizontal axis takes the cosine.
  one-component:
    instead: {sigma_max: sigma_v}
    hint: The beam also bends sideways, and at one corner the two stresses add.
examples:
  - given: {L: 1.5 m, W: 8 kN, alpha: 20 deg, B: 60 mm, D: 100 mm, t_f: 8 mm, t_w: 5 mm}
    expect: {sigma_max: 168.29 MPa, beta: 70.834 deg}
