id: axial.stepped-bar
title: Three-step round bar under one pull
level: 1
minutes: 10
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  P: {range: [20, 90], step: 5, unit: kN}
  d_1: {choose: [20, 25, 30, 40, 50], unit: mm}
  d_2: {choose: [20, 25, 30, 40, 50], unit: mm}
  d_3: {choose: [20, 25, 30, 40, 50], unit: mm}
  L_1: {range: [200, 500], step: 50, unit: mm}
  L_2: {range: [200, 500], step: 50, unit: mm}
  L_3: {range: [200, 500], step: 50, unit: mm}
require: [d_1 != d_2 != d_3, "max(sigma_1, sigma_2, sigma_3) < 0.7 * material.strength"]
statement: >
  The {material.name} bar shown has three solid round parts. In order, their diameters are {d_1}, {d_2} and {d_3}, and
  their lengths are {L_1}, {L_2} and {L_3}. It carries an axial pull of {P}. Take {E=}, and ignore stress concentration
  at the steps.
figure:
  bar:
    segments:
      - {length: L_1, diameter: d_1, note: Part 1}
      - {length: L_2, diameter: d_2, note: Part 2}
      - {length: L_3, diameter: d_3, note: Part 3}
    pull: P
steps:
  free_body:
    say: >-
      Cut each part in turn. Every free body has the pull $P$ as its only load
    figure:
      bar:
        segments: [{length: L_1, diameter: d_1}, {length: L_2, diameter: d_2}, {length: L_3, diameter: d_3}]
        pull: P
        cuts:
          - {at: L_1 / 2, force: $N_1$}
          - {at: L_1 + L_2 / 2, force: $N_2$}
          - {at: L_1 + L_2 + L_3 / 2, force: $N_3$}
  sigma_1:
    say: So each part carries the whole pull. Divide it by the area of part 1, $\pi d_1^2/4$
    is: 4 * P / (pi * d_1**2)
    unit: MPa
  sigma_2:
    say: Part 2 carries the same pull on its own area
    is: 4 * P / (pi * d_2**2)
    also: sigma_1 * (d_1 / d_2)**2
    unit: MPa
  sigma_3: {say: So does part 3, is: 4 * P / (pi * d_3**2), also: sigma_1 * (d_1 / d_3)**2, unit: MPa}
  delta:
    say: "Each part stretches by $\\sigma L/E$, and the extensions add up"
    is: (sigma_1 * L_1 + sigma_2 * L_2 + sigma_3 * L_3) / E
    unit: mm
ask:
  sigma_1: {prompt: the stress in part 1, positive: tension}
  sigma_2: {prompt: the stress in part 2, positive: tension}
  sigma_3: {prompt: the stress in part 3, positive: tension}
  delta: {prompt: the total extension, marks: 2, magnitude: true}
slips:
  diameter-as-radius:
    instead: {sigma_1: sigma_1 / 4, sigma_2: sigma_2 / 4, sigma_3: sigma_3 / 4}
    hint: Check whether you put the radius or the diameter into $\pi r^2$.
  mean-area:
    instead: {delta: 12 * P * (L_1 + L_2 + L_3) / (pi * (d_1**2 + d_2**2 + d_3**2) * E)}
    hint: A mean area will not do. Find the extension of each part and add them.
  pull-shared:
    instead: {sigma_1: sigma_1 / 3, sigma_2: sigma_2 / 3, sigma_3: sigma_3 / 3}
    hint: Parts joined end to end do not share the pull. Cut any one and look at the equilibrium.
examples:
  - given: {P: 35000 N, d_1: 2 cm, d_2: 3 cm, d_3: 5 cm, L_1: 20 cm, L_2: 25 cm, L_3: 22 cm, E: 2.1e5 N/mm^2}
    expect: {sigma_1: 111.41 MPa, sigma_2: 49.515 MPa, sigma_3: 17.825 MPa, delta: 0.18372 mm}
