id: torsion.shoulder-fillet
title: Stress concentration at the shoulder fillet of a shaft
level: 2
minutes: 10
draw:
  d: {choose: [25, 30, 40, 50, 60], unit: mm}
  D: {choose: [1.2 * d, 2 * d], unit: mm}
  r: {range: [0.04 * d, "min(0.16 * d, (D - d) / 2)"], step: 0.5, unit: mm}
  T: {range: [100, 2000], step: 50, unit: N*m}
  N: {range: [300, 1500], step: 100, unit: rpm, symbol: \omega}
  tau_allow: {range: [50, 110], step: 10, unit: MPa}
valid: [D == 1.2 * d or D == 2 * d, 0.03 * d <= r <= 0.2 * d]
require: [25 MPa < tau_max < 130 MPa, abs(tau_max / tau_allow - 1) > 0.1]
statement: >
  A solid steel shaft steps down from a diameter {D=} to {d=}, with a shoulder fillet of radius {r=}. It carries a
  torque of {T} and stays elastic. The chart gives the stress concentration factor $K$, which multiplies the greatest
  shear stress that the torsion formula gives for the smaller diameter $d$.
figure:
  alt: >
    A shaft steps from {D} to {d} with a fillet of radius {r}. A chart gives K against r/d. At r/d of 0.04, 0.06, 0.08,
    0.1, 0.12 and 0.16, K is 1.86, 1.69, 1.58, 1.5, 1.43 and 1.34 for D/d = 2, and 1.67, 1.53, 1.44, 1.37, 1.32 and 1.24
    for D/d = 1.2.
  layout: column
  panels:
    - size: [240, 90]
      draw:
        - outline:
            fill: light
            through:
              - [-2.5 * d, -D / 2]
              - [0, -D / 2]
              - [0, -d / 2 - r]
              - {to: [r, -d / 2], about: [r, -d / 2 - r], clockwise: true}
              - [2.5 * d, -d / 2]
              - [2.5 * d, d / 2]
              - [r, d / 2]
              - {to: [0, d / 2 + r], about: [r, d / 2 + r], clockwise: true}
              - [0, D / 2]
              - [-2.5 * d, D / 2]
        - dimension: {from: [-1.8 * d, -D / 2], to: [-1.8 * d, D / 2], label: "Ø{D}", side: "on"}
        - dimension: {from: [d, -d / 2], to: [d, d / 2], label: "Ø{d}", side: "on"}
        - note: {at: [0.3 * r, d / 2 + 0.3 * r], label: "R {r}", side: above-right}
        - torque: {at: [2.5 * d, 0, 18, 0], value: T}
        - torque: {at: [-2.5 * d, 0, -18, 0], value: -T}
    # The curves are power-law fits to Peterson's chart, as tabulated in Norton's Machine Design.
    - size: [300, 220]
      stretch: true
      draw:
        - repeat: {count: 11, draw: [line: {through: [[0.02 * i, 1], [0.02 * i, 2]], stroke: thin}]}
        - repeat: {count: 11, draw: [line: {through: [[0, 1 + 0.1 * i], [0.2, 1 + 0.1 * i]], stroke: thin}]}
        - curve: {from: 0.03, to: 0.2, x: t, y: 0.863 * t**-0.239, stroke: thick}
        - curve: {from: 0.03, to: 0.2, x: t, y: 0.834 * t**-0.216, stroke: thick}
        - text: {at: [0.2, 1.28], label: $D/d = 2$, side: right}
        - text: {at: [0.2, 1.17], label: $D/d = 1.2$, side: right}
        - text: {at: [0, 1], label: "0", side: below}
        - text: {at: [0.04, 1], label: "0.04", side: below}
        - text: {at: [0.08, 1], label: "0.08", side: below}
        - text: {at: [0.12, 1], label: "0.12", side: below}
        - text: {at: [0.16, 1], label: "0.16", side: below}
        - text: {at: [0.2, 1], label: "0.20", side: below}
        - text: {at: [0.1, 1, 0, -20], label: $r/d$, side: below}
        - text: {at: [0, 1], label: "1.0", side: left}
        - text: {at: [0, 1.2], label: "1.2", side: left}
        - text: {at: [0, 1.4], label: "1.4", side: left}
        - text: {at: [0, 1.6], label: "1.6", side: left}
        - text: {at: [0, 1.8], label: "1.8", side: left}
        - text: {at: [0, 2], label: "2.0", side: left}
        - text: {at: [0, 1.5, -30, 0], label: $K$, side: left}
steps:
  K:
    say: >-
      Enter the chart at $r/d$ = {r / d}, and read the curve for $D/d$ = {D / d}. A reading by eye is enough; this
      formula for the curve gives more figures
    is: 0.863 * (r / d)**-0.239 if D == 2 * d else 0.834 * (r / d)**-0.216
  tau_nom:
    say: 'Cut the smaller length, which carries the whole torque. With $J = \pi d^4/32$, the torsion formula gives'
    figure: {bar: {segments: {length: 1}, twist: T, cuts: [{at: 0.4, torque: $T$}]}}
    is: 16 * T / (pi * d**3)
    unit: MPa
  tau_max: {say: The fillet raises this stress by the factor, is: K * tau_nom, unit: MPa}
  T_allow: {say: "Stress is proportional to torque, so the limit allows", is: T * tau_allow / tau_max, unit: N*m}
  omega: {say: "Power needs the speed in radians a second, so multiply the rpm by $2\\pi/60$", is: N, unit: rad/s}
  P: {say: Power is torque times angular speed, is: T_allow * omega, unit: kW}
ask:
  K: {prompt: the stress concentration factor, tolerance: 3%}
  tau_max: {prompt: the greatest shear stress at the fillet, marks: 2, magnitude: true, tolerance: 3%}
  P:
    prompt: the greatest power that the shaft may transmit at {N} if that stress is not to exceed {tau_allow}
    marks: 2
    tolerance: 3%
slips:
  factor-left-out:
    instead: {tau_max: tau_nom}
    hint: That is the stress away from the shoulder. The fillet raises it by the factor $K$.
  larger-diameter:
    instead: {tau_nom: 16 * T / (pi * D**3)}
    hint: The factor multiplies the stress in the smaller length.
  turns-as-radians:
    instead: {omega: N / (2 * pi)}
    hint: 'The speed in $P = T\omega$ is in radians a second, and a revolution is $2\pi$ radians.'
examples:
  - given: {d: 40 mm, D: 80 mm, r: 4 mm, T: 600 N*m, N: 600 rpm, tau_allow: 80 MPa}
    expect: {K: 1.4963, tau_max: 71.442 MPa, P: 42.215 kW}
  # A chart cannot be read as finely as an example is held, so these two leave the factor out.
  - given: {d: 60 mm, D: 120 mm, r: 6.5 mm, T: 1750 N*m, N: 600 rpm, tau_allow: 100 MPa}
    expect: {tau_nom: 41.2624 MPa}
  - given: {d: 2.25 in, D: 4.5 in, r: 0.18 in, T: 1100 lb*ft, N: 300 rpm, tau_allow: 8 ksi}
    expect: {tau_nom: 5.90196 ksi}
