id: advanced.rectangle-skew-moment
title: Rectangular beam bent in an inclined plane
level: 2
minutes: 12
draw:
  b: {choose: [75, 100, 125, 150], unit: mm}
  h: {range: [1.3 * b, 2.5 * b], step: 25, unit: mm}
  M: {range: [3 MPa * b * h**2 / 6, 9 MPa * b * h**2 / 6], step: 0.1, unit: kN*m}
  alpha: {range: [10, 40], step: 5, unit: deg}
valid: [b > 0, h > 0]
require: sigma_max < 14 MPa
statement: >
  A straight timber beam has a rectangular section {b=} wide and {h=} deep. A sagging moment of {M=} acts in a plane
  that passes through the beam's axis and is tilted {alpha=} from the vertical. The beam is free to bend in any
  direction.
figure:
  alt: A rectangle {b} wide and {h} deep, with the plane of loading at {alpha} to its vertical axis.
  points: {G: [b / 2, h / 2]}
  size: [300, 250]
  draw:
    - section: {shape: rectangle, width: b, depth: h}
    - axes: {at: G, labels: [$z$, $y$], to: [b, 1.25 * h]}
    - line:
        through:
          - {from: G, length: 0.55 * h, angle: -90 deg - alpha}
          - {from: G, length: 0.9 * h, angle: 90 deg - alpha}
        stroke: dashed
    - text: {at: {from: G, length: 0.9 * h, angle: 90 deg - alpha}, label: Plane of loading, side: right}
    - angle: {at: G, from: 90 deg - alpha, to: 90 deg, label: "{alpha}", radius: 118}
steps:
  I_z:
    say: The axes of symmetry are principal, so bending about each can be taken alone. About $z$ the depth is cubed
    is: b * h**3 / 12
    unit: mm^4
  I_y: {say: About $y$ the width is cubed, is: h * b**3 / 12, unit: mm^4}
  sigma_v:
    say: The component $M \cos\alpha$ bends the beam about $z$, and stresses the top and bottom faces most
    is: M * cos(alpha) / I_z * (h / 2)
    unit: MPa
  sigma_h:
    say: The component $M \sin\alpha$ bends it about $y$, and stresses the side faces most
    is: M * sin(alpha) / I_y * (b / 2)
    unit: MPa
  sigma_max:
    say: At two opposite corners these stresses have the same sign, and so they add
    is: sigma_v + sigma_h
    unit: MPa
  beta:
    say: On the neutral axis the two stresses cancel, which swings it past $\alpha$ towards the weak axis
    show: \frac{M \cos\alpha}{I_z}\,|y| = \frac{M \sin\alpha}{I_y}\,|z|, \quad \tan\beta = \left|\frac{y}{z}\right|
    is: atan(I_z / I_y * tan(alpha))
    unit: deg
solution_figures:
  alt: The section with its neutral axis at {beta} to the horizontal, and the two corners that are stressed most.
  points: {G: [0, 0]}
  size: [240, 200]
  draw:
    - rect: {from: [-b / 2, -h / 2], to: [b / 2, h / 2], fill: light}
    - line: {through: [[-0.9 * b, 0], [0.9 * b, 0]], stroke: centre}
    - line:
        through: [{from: G, length: 0.7 * h, angle: 180 deg - beta}, {from: G, length: 0.7 * h, angle: -beta}]
        stroke: dashed
    - text: {at: {from: G, length: 0.7 * h, angle: -beta}, label: Neutral axis, side: below-right}
    - angle: {at: G, from: -beta, to: 0, label: $\beta$, radius: 24}
    - point: {at: [b / 2, h / 2], label: "{-sigma_max}", side: above-right}
    - point: {at: [-b / 2, -h / 2], label: "+{sigma_max}", side: below-left}
ask:
  sigma_max: {prompt: the greatest bending stress, marks: 4, magnitude: true}
  beta: {prompt: the acute angle between the neutral axis and the horizontal, marks: 2, magnitude: true}
slips:
  square-to-load:
    instead: {beta: alpha}
    hint: The neutral axis is square to the plane of loading only if the two second moments are equal.
  sine-for-cosine:
    instead: {alpha: 90 deg - alpha}
    hint: The tilt is measured from the vertical, so bending about the horizontal axis takes the cosine.
  one-component:
    instead: {sigma_max: sigma_v}
    hint: The beam also bends sideways, and at two corners the two stresses add.
us_edition:
  replace:
    has a rectangular section: of nominal size {size.name} is dressed to a section
  draw:
    size: {table: lumber, where: size.b > 2 in and 1.3 * size.b < size.d < 3.5 * size.b, other: {name: unlisted}}
    b: {is: size.b, unit: in}
    h: {is: size.d, unit: in}
examples:
  - given: {b: 100 mm, h: 150 mm, M: 3 kN*m, alpha: 30 deg}
    expect: {sigma_max: 12.928 MPa, beta: 52.411 deg}
