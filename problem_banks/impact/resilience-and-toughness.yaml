id: impact.resilience-and-toughness
title: Resilience and toughness from a two-line stress-strain curve
level: 2
minutes: 12
us_edition: true
draw:
  E: {choose: [200, 205, 210], unit: GPa}
  sigma_y: {range: [240, 420], step: 10, unit: MPa}
  sigma_f: {range: [1.2 * sigma_y, 1.7 * sigma_y], step: 10, unit: MPa}
  epsilon_f: {range: [0.1, 0.28], step: 0.02}
  d: {choose: [12, 16, 20, 25], unit: mm}
  L: {range: [0.6, 2], step: 0.2, unit: m}
statement: >
  The tensile stress-strain curve of a steel is idealised as two straight lines. The first, of slope {E=}, runs from the
  origin to yield at {sigma_y=}, which is also the elastic limit. The second runs on to fracture at {sigma_f=} and a
  total strain of {epsilon_f=}. A round bar of this steel has diameter {d=} and length {L=}.
figure:
  alt: A stress-strain curve of two lines, through yield at {sigma_y} to fracture at {sigma_f} and strain {epsilon_f}.
  caption: Not to scale
  plot:
    x: $\varepsilon$
    y: $\sigma$
    curves: {through: [[0, 0], [0.6, 3], [5, 4.4]]}
    marks:
      - {at: [0.6, 3], label: Yield, y: "{sigma_y}"}
      - {at: [5, 4.4], label: Fracture, x: "{epsilon_f}", y: "{sigma_f}"}
steps:
  epsilon_y: {say: Hooke's law holds as far as yield and gives the strain there, is: sigma_y / E}
  u_r:
    say: Area under the curve is energy per unit volume, and resilience is the elastic triangle
    is: sigma_y * epsilon_y / 2
    unit: kJ/m^3
  V: {say: The whole volume of a uniform bar reaches yield together, is: pi * d**2 * L / 4, unit: mm^3}
  U_proof: {say: Proof resilience is the most energy that the bar can store elastically, is: u_r * V, unit: J}
  u_t:
    say: Toughness is the whole area up to fracture, so add the trapezium under the second line
    is: u_r + (sigma_y + sigma_f) / 2 * (epsilon_f - epsilon_y)
    unit: MJ/m^3
solution_figures:
  caption: Resilience is the dark area and toughness the whole (not to scale)
  size: [260, 140]
  plot:
    x: $\varepsilon$
    y: $\sigma$
    curves: [{through: [[0, 0], [0.6, 3]], fill: dark}, {through: [[0.6, 3], [5, 4.4]], fill: light}]
    marks: [{at: [0.6, 3], x: $\varepsilon_y$, y: $\sigma_y$}, {at: [5, 4.4], x: $\varepsilon_f$, y: $\sigma_f$}]
ask:
  u_r: {prompt: the modulus of resilience, marks: 2}
  U_proof: {prompt: the proof resilience of the bar}
  u_t: {prompt: "the modulus of toughness, up to fracture", marks: 2}
slips:
  elastic-formula:
    instead: {u_t: E * epsilon_f**2 / 2}
    hint: Hooke's law stops at yield. Beyond it, take the area under the curve that is given.
  one-triangle:
    instead: {u_t: sigma_f * epsilon_f / 2}
    hint: The curve does not run straight from the origin to fracture. Add the areas under both lines.
  half-left-out:
    instead: {u_r: 2 * u_r}
    hint: The area under the elastic line is a triangle, so it is half the stress times the strain.
examples:
  - given: {d: 20 mm, L: 1.2 m, E: 200 GPa, sigma_y: 250 MPa, sigma_f: 400 MPa, epsilon_f: 0.2}
    expect: {u_r: 156.25 kJ/m^3, U_proof: 58.905 J, u_t: 64.75 MJ/m^3}
