id: axial.bolt-and-tube
title: Tightening a nut on a rod through a tube
level: 3
minutes: 16
us_edition: true
draw:
  rod: {table: steels}
  tube: {table: metals}
  E_r: rod.E
  E_t: tube.E
  d_r: {choose: [16, 20, 24], unit: mm}
  d_t: {range: [d_r + 2 mm, d_r + 10 mm], step: 2, unit: mm}
  D_t: {range: [d_t + 6 mm, d_t + 14 mm], step: 2, unit: mm}
  L: {range: [600, 1200], step: 100, unit: mm}
  P_0: {range: [6, 24], step: 2, unit: kN}
  pitch: {choose: [1.5, 2, 2.5], unit: mm, symbol: p}
  turns: {choose: [0.125, 0.25, 0.5], symbol: n}
valid: d_t < D_t
require: [sigma_r + dsigma_r < 200 MPa, sigma_t + dsigma_t < 120 MPa]
statement: >
  {rod.name | A} rod of diameter {d_r} passes centrally through {tube.name | a} tube of outside diameter {D_t}, inside
  diameter {d_t} and length {L}. The tube is closed by thin rigid washers, and nuts on the rod are tightened until the
  tube carries a thrust of {P_0}. One nut is then tightened by a further
  {if turns == 0.125}eighth{elif turns == 0.25}quarter{elif turns == 0.5}half{else}{turns}{end} of a turn. The pitch of
  the single-start thread is {pitch}. Take {E_r=} for the rod and {E_t=} for the tube. Treat the rod as having its full
  diameter throughout, and the same length as the tube.
figure:
  sleeve: {length: L, rod: d_r, bore: d_t, tube: D_t, ends: nuts}
steps:
  A_r: {say: The rod carries its pull on a solid round section, is: pi * d_r**2 / 4, unit: mm^2}
  A_t: {say: The tube carries its thrust on a ring, is: pi * (D_t**2 - d_t**2) / 4, unit: mm^2}
  free_body:
    say: >-
      Cut the rod and the tube, and balance one washer. At first each carries the force $P_0$
    figure:
      alt: A washer is pulled by the rod and pushed by the tube.
      size: [60, 90]
      draw:
        - rect: {from: [0, 0], to: [0.3, 2], fill: dark}
        - force: {at: [0, 1.85], value: [1, $P_0/2$], angle: 0, push: true}
        - force: {at: [0, 1], value: [1, $P_0$], angle: 180 deg}
        - force: {at: [0, 0.15], value: [1, $P_0/2$], angle: 0, push: true}
  sigma_r: {say: "No outside load acts, so the pull in the rod equals the thrust in the tube", is: P_0 / A_r, unit: MPa}
  sigma_t: {say: The same force compresses the tube, is: P_0 / A_t, also: sigma_r * A_r / A_t, unit: MPa}
  advance:
    say: A full turn moves the nut one pitch $p$, and it makes $n$ turns
    is: turns * pitch
    unit: mm
    symbol: \delta
  k_r:
    say: The rod resists this by its stiffness, the force that stretches it by one unit
    is: A_r * E_r / L
    unit: kN/mm
  k_t: {say: The tube has its own stiffness, is: A_t * E_t / L, unit: kN/mm}
  N:
    say: An extra force $N$ takes up the advance, partly by stretching the rod and partly by shortening the tube
    from: advance = N / k_r + N / k_t
    is: advance * k_r * k_t / (k_r + k_t)
    unit: kN
  dsigma_r: {say: The extra force adds to the tension in the rod, is: N / A_r, unit: MPa}
  dsigma_t: {say: The same extra force adds to the compression in the tube, is: dsigma_r * A_r / A_t, unit: MPa}
ask:
  sigma_r: {prompt: the tensile stress in the rod before the further tightening, magnitude: true}
  sigma_t: {prompt: the compressive stress in the tube before the further tightening, magnitude: true}
  dsigma_r: {prompt: the increase of tensile stress in the rod from the further tightening, marks: 4, magnitude: true}
  dsigma_t: {prompt: the increase of compressive stress in the tube from the further tightening, magnitude: true}
slips:
  rigid-tube:
    instead: {dsigma_r: E_r * advance / L}
    hint: The tube shortens as the rod stretches, so the rod takes only part of the nut's advance.
  full-turn:
    instead: {advance: pitch}
    hint: The nut makes only part of a turn, and advances by that part of the pitch.
  final-stresses:
    instead: {N: N + P_0}
    hint: That includes the stress that was there before. Only the increase is asked for.
examples:
  - given: {d_r: 20 mm, D_t: 30 mm, d_t: 25 mm, L: 800 mm, P_0: 20 kN, pitch: 2.5 mm, turns: 0.25, E_r: 2e5 N/mm^2,
            E_t: 2e5 N/mm^2}
    expect: {sigma_r: 63.662 MPa, sigma_t: 92.599 MPa, dsigma_r: 63.657 MPa, dsigma_t: 92.593 MPa}
