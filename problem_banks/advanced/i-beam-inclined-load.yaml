id: advanced.i-beam-inclined-load
title: I-beam under an inclined central load
level: 3
minutes: 18
us_edition: true
draw:
  B: {range: [80, 160], step: 10, unit: mm}
  D: {range: [1.4 * B, 2.2 * B], step: 10, unit: mm}
  t_f: {choose: [8, 10, 12], unit: mm}
  t_w: {choose: [5, 6, 8], unit: mm}
  L: {range: [2, 4], step: 0.25, unit: m}
  W: {range: [100 MPa * B * t_f * D / L, 280 MPa * B * t_f * D / L], step: 0.5, unit: kN}
  alpha: {range: [10, 30], step: 5, unit: deg}
valid: [2 * t_f < D, t_w <= B]
require: sigma_max < 200 MPa
statement: >
  A steel beam of span {L=} is simply supported at its ends against both vertical and sideways movement. Its symmetric
  I-section stands with the web upright and is {D=} deep overall, with flanges {B=} by {t_f=} and a web {t_w=} thick. At
  mid-span a load of {W=} acts in the plane of the section, through its centroid, at {alpha=} to the vertical. Ignore
  the fillets and the beam's own weight.
figure:
  alt: A simply supported span of {L} with a central load, and its I-section with the load at {alpha} to the web.
  panels:
    - beam: {length: L, supports: {pin: 0, roller: L}, loads: {point: [W, "{W}, inclined"], at: L / 2}}
      size: [260, 100]
    - points: {G: [B / 2, D / 2], T: [B / 2 - 0.5 * D * tan(alpha), D]}
      size: [150, 150]
      caption: Section at mid-span
      draw:
        - section: {shape: i, width: [B, null], depth: D, flange: t_f, web: t_w}
        - dimension: {from: [0, 0], to: [B, 0], label: "{B}", side: below}
        - line: {through: [G, T], stroke: dashed}
        - point: {at: G, side: right}
        - force: {at: T, value: W, angle: alpha - 90 deg, push: true, length: 60}
        - angle: {at: T, from: 90 deg, to: 90 deg + alpha, label: "{alpha}", radius: 36, reference: true}
steps:
  M:
    say: The moment is greatest under the load, and lies in the plane of the load
    figure:
      caption: In the plane of the load
      beam:
        length: L
        supports: {pin: 0, roller: L}
        loads: {point: [W, $W$], at: L / 2}
        reactions: names
        cut: {at: [L / 2, $L/2$], keep: left}
    is: W * L / 4
    unit: kN*m
  h_w: {say: The web runs between the inner faces of the flanges, is: D - 2 * t_f, unit: mm}
  I_z:
    say: The axes of symmetry are principal. About the horizontal one, $z$, take the whole rectangle less the two gaps
    is: (B * D**3 - (B - t_w) * h_w**3) / 12
    unit: mm^4
  I_y:
    say: The flanges and the web are all centred on the vertical axis $y$, so their own second moments add
    is: (2 * t_f * B**3 + h_w * t_w**3) / 12
    unit: mm^4
  sigma_v:
    say: The load's vertical component bends the beam about $z$, and stresses the outer faces of the flanges most
    is: M * cos(alpha) / I_z * (D / 2)
    unit: MPa
  sigma_h:
    say: Its horizontal component bends it about the much weaker axis $y$, and stresses the tips of the flanges most
    is: M * sin(alpha) / I_y * (B / 2)
    unit: MPa
  sigma_max:
    say: At two opposite tips these stresses have the same sign, and so they add
    is: sigma_v + sigma_h
    unit: MPa
  beta:
    say: On the neutral axis the two stresses cancel, which swings it far past $\alpha$ towards the weak axis
    show: \frac{M \cos\alpha}{I_z}\,|y| = \frac{M \sin\alpha}{I_y}\,|z|, \quad \tan\beta = \left|\frac{y}{z}\right|
    is: atan(I_z / I_y * tan(alpha))
    unit: deg
solution_figures:
  alt: The section with its neutral axis at {beta} to the horizontal, and the two flange tips that are stressed most.
  points: {G: [B / 2, D / 2]}
  size: [240, 220]
  draw:
    - section: {shape: i, width: [B, null], depth: [D, null], flange: [t_f, null], web: [t_w, null]}
    - axes: {at: G, labels: [$z$, $y$], to: [B, 1.1 * D]}
    - line:
        through: [{from: G, length: 0.65 * D, angle: 180 deg + beta}, {from: G, length: 0.65 * D, angle: beta}]
        stroke: dashed
    - text: {at: {from: G, length: 0.65 * D, angle: beta}, label: Neutral axis, side: right}
    - angle: {at: G, to: beta, label: $\beta$, radius: 24}
    - point: {at: [0, D], label: "{-sigma_max}", side: left}
    - point: {at: [B, 0], label: "+{sigma_max}", side: right}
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
    hint: The beam also bends sideways, and at two of the flange tips the two stresses add.
examples:
  - given: {L: 1.5 m, W: 8 kN, alpha: 20 deg, B: 60 mm, D: 100 mm, t_f: 8 mm, t_w: 5 mm}
    expect: {sigma_max: 168.29 MPa, beta: 70.834 deg}
