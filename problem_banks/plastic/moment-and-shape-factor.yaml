id: plastic.moment-and-shape-factor
title: Yield moment, plastic moment and shape factor of a T-section
level: 3
minutes: 20
draw:
  material: {table: steels}
  sigma_Y: material.strength
  b: {range: [80, 200], step: 10, unit: mm}
  t_f: {choose: [10, 12, 15, 20], unit: mm}
  t_w: {choose: [10, 12, 15, 20], unit: mm}
  h: {range: [0.8 * b, 1.6 * b], step: 10, unit: mm}
require: [abs(y_p / t_f - 1) > 0.08, h < 16 * t_w]
statement: >
  A {material.name} T-beam has a top flange {b=} wide and {t_f=} thick. Its web is {t_w=} thick and reaches {h=} below
  the flange. It is bent about its horizontal axis. The steel is elastic and perfectly plastic, with a yield stress
  {sigma_Y=} in tension or compression.
figure:
  section: {shape: tee, width: b, flange: t_f, web_depth: h, web: t_w}
steps:
  A_f: {say: The area of the flange, is: b * t_f, unit: mm^2}
  A_w: {say: The area of the web, is: t_w * h, unit: mm^2}
  y_e:
    say: While the beam is elastic its neutral axis passes through the centroid, whose depth below the top is
    is: (A_f * t_f / 2 + A_w * (t_f + h / 2)) / (A_f + A_w)
    unit: mm
  I:
    say: The parallel-axis theorem gives the second moment about that axis
    is: b * t_f**3 / 12 + A_f * (y_e - t_f / 2)**2 + t_w * h**3 / 12 + A_w * (t_f + h / 2 - y_e)**2
    unit: mm^4
  M_Y:
    say: The tip of the web is furthest from the axis, so it yields first. By the flexure formula
    is: sigma_Y * I / (t_f + h - y_e)
    unit: kN*m
  y_p:
    figure:
      size: [110, 130]
      section:
        {shape: tee, width: [b, null], flange: [t_f, null], web_depth: [h, null], web: [t_w, null],
         stress: [{is: M_Y * (t_f + h - y_e - y) / I, title: First yield},
                  {is: sigma_Y if y < t_f + h - y_p else -sigma_Y, title: Fully plastic}]}
    cases:
      - when: A_f >= A_w
        say: When all has yielded, push equals pull only if the axis halves the area. It lies in the flange, at a depth
        is: (A_f + A_w) / (2 * b)
      - say: When all has yielded, push equals pull only if the axis halves the area. It lies in the web, at a depth
        is: t_f + (A_w - A_f) / (2 * t_w)
    unit: mm
  Z_p:
    say: The plastic modulus is the sum of each piece's area times its distance from that axis
    cases:
      - {when: y_p <= t_f, is: b * y_p**2 / 2 + b * (t_f - y_p)**2 / 2 + A_w * (t_f + h / 2 - y_p)}
      - is: A_f * (y_p - t_f / 2) + t_w * (y_p - t_f)**2 / 2 + t_w * (t_f + h - y_p)**2 / 2
    unit: mm^3
  M_p: {say: Every piece is at the yield stress, is: sigma_Y * Z_p, unit: kN*m}
  f: {say: The shape factor measures the reserve of strength after first yield, is: M_p / M_Y}
ask:
  M_Y: {prompt: the moment at first yield, marks: 3, magnitude: true}
  y_p: {prompt: the depth of the plastic neutral axis below the top face, marks: 2}
  M_p: {prompt: the fully plastic moment, marks: 3, magnitude: true}
  f: {prompt: the shape factor}
slips:
  axis-stays-at-centroid:
    instead: {y_p: y_e}
    hint: The neutral axis moves as yield spreads. When all has yielded, it divides the area in half.
  nearer-face:
    instead: {M_Y: sigma_Y * I / y_e}
    hint: Yield starts at the fibre furthest from the neutral axis.
  factor-of-rectangle:
    instead: {M_p: 1.5 * M_Y}
    hint: That shape factor belongs to a rectangle. Work out the plastic modulus of this section.
us_edition:
  steps:
    Z_p: {symbol: Z}
examples:
  - given: {sigma_Y: 250 MPa, b: 100 mm, t_f: 15 mm, t_w: 12 mm, h: 160 mm}
    expect: {M_Y: 22.3259 kN*m, y_p: 32.5 mm, M_p: 40.2937 kN*m, f: 1.8048}
  - given: {sigma_Y: 250 MPa, b: 180 mm, t_f: 15 mm, t_w: 12 mm, h: 160 mm}
    expect: {M_Y: 24.283 kN*m, y_p: 12.8333 mm, M_p: 43.2512 kN*m, f: 1.78113}
  - given: {sigma_Y: 355 MPa, b: 190 mm, t_f: 20 mm, t_w: 20 mm, h: 280 mm}
    expect: {M_Y: 155.083 kN*m, y_p: 65 mm, M_p: 277.433 kN*m, f: 1.78893}
  - given: {sigma_Y: 51.5 ksi, b: 7 in, t_f: 0.8125 in, t_w: 0.5 in, h: 7 in}
    expect: {M_Y: 34.5654 kip*ft, y_p: 0.65625 in, M_p: 61.7556 kip*ft, f: 1.78663}
