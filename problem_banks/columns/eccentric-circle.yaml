id: columns.eccentric-circle
title: Short round column under an eccentric load
level: 2
minutes: 10
draw:
  D: {range: [150, 350], step: 10, unit: mm}
  d: {range: [0.5 * D, 0.8 * D], step: 10, unit: mm, absent: 0.4}
  P: {range: [200, 900], step: 25, unit: kN}
  e: {range: [0.06 * D, 0.4 * D], step: 5, unit: mm}
valid: d < D
require:
  - abs(e / e_limit - 1) > 0.12 and sigma_c < 150 MPa and sigma_far < 35 MPa
  - abs(e / e_limit - 2) > 0.1  # Two slips would otherwise give the same stress.
statement: >
  A short cast iron column has a {if d == 0}solid round section of diameter {D=}{else}hollow round section of outside
  diameter {D=} and inside diameter {d=}{end}. Through a rigid cap it carries a compressive load of {P=}, parallel to
  its axis and {e=} from it. Ignore buckling and the column's weight.
figure:
  alt: A round section of diameter {D}{if d != 0} and bore {d}{end}, loaded {e} from its centre.
  size: [150, 150]
  draw:
    - rings: {diameters: [[d, null], [D, null]]}
    - point: {at: [e, 0], label: $P$}
    - dimension: {from: [0, -D / 2], to: [e, 0], label: "{e}", side: below}
    - dimension: {from: [0, -D / 2], to: [0, D / 2], label: "Ø{D}", side: left}
    - dimension: {from: [0, -d / 2], to: [0, d / 2], label: "Ø{d}", side: right}
      when: d > 0
steps:
  A:
    say: Replace the load by a central load and a moment $Pe$; the central load acts on the whole area
    is: pi * (D**2 - d**2) / 4
    unit: mm^2
  Z:
    say: The moment bends the section about a diameter, so the modulus is $I$ over the outer radius
    is: pi * D**3 / 32 if d == 0 else pi * (D**4 - d**4) / (32 * D)
    unit: mm^3
  sigma_0: {say: The central load compresses the section evenly, is: P / A, unit: MPa}
  sigma_b:
    say: The moment compresses the edge nearest the load and stretches the opposite edge as much
    is: P * e / Z
    unit: MPa
  sigma_c: {say: "At the near edge both stresses are compressive, so they add", is: sigma_0 + sigma_b, unit: MPa}
  sigma_far:
    say: >-
      At the far edge the bending tension {if sigma_far > 0}outweighs the direct compression, so that edge is in
      tension{else}does not outweigh the direct compression, so there is no tension{end}
    is: sigma_b - sigma_0
    also: sigma_c - 2 * sigma_0
    unit: MPa
  e_limit:
    say: Tension starts when the bending stress grows to equal the direct stress
    from: P * e_limit / Z = P / A
    is: Z / A
    unit: mm
solution_figures:
  - alt: >-
      The section with its circular core of radius {e_limit}, and the stress across it from {sigma_far} to {-sigma_c}.
    caption: A load in the core causes no tension
    size: [150, 150]
    draw:
      - rings: {diameters: [[d, null], [D, null]]}
      - circle: {radius: e_limit, fill: mid, stroke: dashed}
      - note: {at: [-0.5 * e_limit, 0.5 * e_limit], label: "Core, radius {e_limit}", side: above-left}
      - point: {at: [e, 0], label: $P$}
      - diagram:
          from: -D / 2
          pieces: {to: D / 2, value: sigma_far, end_value: -sigma_c}
          title: "Stress\n(tension +)"
ask:
  sigma_c: {prompt: the size of the greatest compressive stress, marks: 4, magnitude: true}
  sigma_far: {prompt: the stress at the edge furthest from the load, marks: 1, positive: tension}
  e_limit: {prompt: the greatest eccentricity that leaves no tension, marks: 2}
slips:
  middle-third:
    instead: {e_limit: D / 6}
    hint: The middle-third rule is for rectangles. Set the bending stress equal to the direct stress.
  polar-modulus:
    instead: {Z: 2 * Z}
    hint: The polar modulus is for torsion. Bending uses $I$ about a diameter, which is half of $J$.
  bending-alone:
    instead: {sigma_0: 0}
    hint: An eccentric load still compresses the whole section. Add the direct stress to the bending stress.
us_edition:
  symbols: {Z: S}
examples:
  - given: {D: 200 mm, d: 0 mm, P: 250 kN, e: 40 mm}
    expect: {sigma_c: 20.69 MPa, sigma_far: 4.7746 MPa, e_limit: 25 mm}
