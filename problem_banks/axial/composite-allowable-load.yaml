id: axial.composite-allowable-load
title: Allowable load on a composite post with two stress limits
level: 2
minutes: 14
us_edition: true
draw:
  core: {table: metals, where: core.family == "copper" or core.family == "aluminium"}
  tube: {table: steels}
  E_c: core.E
  E_s: tube.E
  d: {range: [30, 70], step: 5, unit: mm}
  D: {range: [d + 8 mm, d + 22 mm], step: 2, unit: mm}
  L: {range: [200, 450], step: 50, unit: mm}
  sigma_ca: {range: [40, 90], step: 5, unit: MPa, symbol: '\sigma_{c,\text{allow}}'}
  sigma_sa: {range: [100, 160], step: 10, unit: MPa, symbol: '\sigma_{s,\text{allow}}'}
valid: d < D
require: abs(epsilon_c / epsilon_s - 1) > 0.08
statement: >
  A short post, {L} long, has a solid {core.name} core of diameter {d=} that just fits inside {tube.name | a} tube of
  outside diameter {D=}. Rigid plates press on both together. The stress may not exceed {sigma_ca} in the core, nor
  {sigma_sa} in the tube. Take {E_c=} for the core and {E_s=} for the tube, and ignore Poisson's effect.
figure:
  sleeve: {length: L, rod: d, tube: D, rod_note: "{core.name | cap}", tube_note: "{tube.name | cap}", push: [1, $P$]}
steps:
  epsilon_c: {say: The core reaches its allowable stress at a strain of, is: sigma_ca / E_c}
  epsilon_s: {say: The tube reaches its own at, is: sigma_sa / E_s}
  governs:
    say: The plates give both the same strain, so the part with the smaller limit on strain governs
    options:
      core: {label: The core, when: epsilon_c < epsilon_s}
      tube: The tube
  epsilon:
    say: Its limit is the greatest strain that the post may have
    is: epsilon_c if governs == "core" else epsilon_s
  A_c: {say: The area of the core, is: pi * d**2 / 4, unit: mm^2}
  A_s: {say: The area of the tube, is: pi * (D**2 - d**2) / 4, unit: mm^2}
  P:
    say: >-
      Balance one plate. The load equals the sum of the forces $N_c$ in the core and $N_s$ in the tube, each a stress
      $E\varepsilon$ times an area
    figure:
      alt: An end plate is pushed by P from one side, and by the forces in the core and the tube from the other.
      size: [60, 80]
      draw:
        - rect: {from: [0, 0], to: [0.3, 2], fill: dark}
        - force: {at: [0.3, 1], value: [1, $P$], angle: 180 deg, push: true}
        - force: {at: [0, 1], value: [1, $N_c$], angle: 0, push: true}
        - force: {at: [0, 1.85], value: [1, $N_s/2$], angle: 0, push: true}
        - force: {at: [0, 0.15], value: [1, $N_s/2$], angle: 0, push: true}
    show: P = N_c + N_s
    is: epsilon * (E_c * A_c + E_s * A_s)
    unit: kN
  delta:
    say: The shortening is the common strain times the length
    is: epsilon * L
    also: P * L / (E_c * A_c + E_s * A_s)
    unit: mm
ask:
  governs: {prompt: 'Which part reaches its allowable stress first?', marks: 1.5}
  P: {prompt: the greatest load $P$ that the post may carry, marks: 4.5, magnitude: true}
  delta: {prompt: the shortening under that load, marks: 1, magnitude: true}
slips:
  both-at-their-limits:
    instead: {P: sigma_ca * A_c + sigma_sa * A_s}
    hint: "The strains are equal, so the two parts do not reach their allowable stresses together."
  larger-chosen: {instead: {epsilon: "max(epsilon_c, epsilon_s)"}, hint: That load overstresses the other part.}
  bore-ignored: {instead: {A_s: pi * D**2 / 4}, hint: Take the bore out of the tube's area.}
examples:
  - given: {E_c: 100 GPa, E_s: 200 GPa, d: 50 mm, D: 64 mm, L: 300 mm, sigma_ca: 60 MPa, sigma_sa: 150 MPa}
    expect: {P: 268.229 kN, delta: 0.18 mm, governs: core}
  - given: {E_c: 70 GPa, E_s: 200 GPa, d: 35 mm, D: 52 mm, L: 400 mm, sigma_ca: 80 MPa, sigma_sa: 110 MPa}
    expect: {governs: tube, P: 164.818 kN, delta: 0.22 mm}
  - given: {E_c: 17400 ksi, E_s: 30000 ksi, d: 1.75 in, D: 2.1875 in, L: 12 in, sigma_ca: 9 ksi, sigma_sa: 20 ksi}
    expect: {governs: core, P: 42.6419 kip, delta: 0.0062069 in}
