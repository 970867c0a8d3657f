id: bending.shear-from-loads
title: Transverse shear stress in a glued laminated beam, from its loads
level: 2
minutes: 13
draw:
  n: {choose: [3, 4, 5, 6]}
  t: {choose: [40, 45, 50, 60], unit: mm}
  d: n * t
  b: {range: [0.4 * d, 0.75 * d], step: 10, unit: mm}
  L: {range: [8 * d, 14 * d], step: 0.1, unit: m}
  a: {range: [0.2 * L, 0.8 * L], step: 0.1, unit: m}
  w: {range: [0.15 MPa * b * d / L, 0.6 MPa * b * d / L], step: 0.2, unit: kN/m}
  P: {range: [0.15 MPa * b * d, 0.45 MPa * b * d], step: 0.5, unit: kN}
valid: [0 < a < L, n >= 2]
require: [abs(a / L - 0.5) > 0.08, (w * L**2 / 8 + P * a * (L - a) / L) * 6 / (b * d**2) < 12 MPa]
statement: >
  A timber beam AB is glued up from {n=} boards laid flat, each {b=} wide and {t=} thick. It is simply supported over a
  span {L=}. It carries a uniform load {w=}, which includes its own weight, and a point load {P=} at {a=} from A.
figure:
  layout: column
  panels:
    - beam: &beam
        {length: L, supports: {pin: 0, roller: L}, points: {A: 0, B: L}, loads: [{udl: w}, {point: P, at: a}]}
    - caption: Section
      size: [90, 110]
      draw:
        - section: {shape: rectangle, width: b, depth: d}
        - repeat: {count: n - 1, draw: [line: {through: [[0, (i + 1) * t], [b, (i + 1) * t]], stroke: thin}]}
        - note: {at: [0.8 * b, d - t], label: Top glue line, side: right}
steps:
  R_A:
    say: Replace the supports by their reactions, and take moments about B
    figure: {beam: {<<: *beam, reactions: names}}
    from: R_A * L = w * L**2 / 2 + P * (L - a)
    is: w * L / 2 + P * (L - a) / L
    unit: kN
  R_B: {say: The vertical forces balance, is: w * L + P - R_A, unit: kN}
  V_max:
    say: The shear force falls all the way from A to B, so it is greatest in size beside the larger reaction
    figure: {beam: {<<: *beam, dimensions: none, diagrams: shear}}
    is: max(R_A, R_B)
    unit: kN
  I: {say: "The glue makes the boards bend as one rectangle, of depth $d = nt$", is: b * d**3 / 12, unit: mm^4}
  Q_NA:
    say: >
      The shear formula, $\tau = VQ/(Ib)$, comes from the lengthwise balance of the piece above a level cut, where $Q$
      is that piece's first moment about the neutral axis. For a cut at the axis
    is: b * (d / 2) * (d / 4)
    unit: mm^3
  tau_max:
    say: The stress is greatest there, and is one and a half times the mean
    is: V_max * Q_NA / (I * b)
    unit: MPa
    us: psi
  Q_g: {say: Above the top glue line there is one board, is: b * t * (d - t) / 2, unit: mm^3}
  tau_g:
    say: The glue carries the shear stress at its level
    is: V_max * Q_g / (I * b)
    unit: MPa
    us: psi
    also: tau_max * Q_g / Q_NA
solution_figures:
  size: [80, 120]
  section:
    {shape: rectangle, width: [b, null], depth: [d, null], axes: neutral,
     stress: {is: V_max * y * (d - y) / (2 * I), us: psi, title: Shear stress, marks: [d - t]}}
ask:
  V_max: {prompt: the greatest shear force in the beam, marks: 2, magnitude: true}
  tau_max: {prompt: the greatest shear stress at the neutral axis, marks: 2, magnitude: true}
  tau_g: {prompt: the greatest shear stress in the top glue line, marks: 3, magnitude: true}
slips:
  half-the-load:
    instead: {V_max: (w * L + P) / 2}
    hint: The point load is not at mid-span, so the reactions are unequal. Take moments to find the larger.
  mean-stress:
    instead: {tau_max: V_max / (b * d)}
    hint: Shear force over area is only the mean. The stress varies as a parabola, and peaks at the neutral axis.
  arm-to-glue:
    instead: {Q_g: b * t * (d / 2 - t)}
    hint: The arm in $Q$ runs from the neutral axis to the centroid of the top board, not to the glue line.
us_edition:
  draw:
    n: {choose: [4, 5, 6, 7, 8]}
    t: {choose: [1.5], unit: in}
    b: {choose: [3.5, 5.5], unit: in}
examples:
  - given: {n: 4, t: 50 mm, b: 120 mm, L: 2.4 m, a: 1.8 m, w: 3 kN/m, P: 8 kN}
    expect: {V_max: 9.6 kN, tau_max: 0.6 MPa, tau_g: 0.45 MPa}
  - given: {n: 5, t: 45 mm, d: 225 mm, b: 130 mm, L: 2.7 m, a: 2.1 m, w: 3.6 kN/m, P: 7.5 kN}
    expect: {V_max: 10.6933 kN, tau_max: 0.548376 MPa, tau_g: 0.350961 MPa}
  - given: {n: 6, t: 1.625 in, d: 9.75 in, b: 6.5 in, L: 9 ft, a: 3.25 ft, w: 0.41 kip/ft, P: 2.2 kip}
    expect: {V_max: 3.25056 kip, tau_max: 76.9362 psi, tau_g: 42.7423 psi}
