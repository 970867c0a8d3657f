id: joints.bolted-lap-capacity
title: Allowable load and failure mode of a bolted lap or butt joint
level: 2
minutes: 14
draw:
  n_s: {choose: [1, 2]}
  r: {choose: [1, 2, 2, 3]}
  m: {choose: [2, 2, 3]}
  d: {choose: [12, 16, 20, 24], unit: mm}
  t: {choose: [6, 8, 10, 12, 15], unit: mm}
  b: {range: [3 * m * d, 4.5 * m * d], step: 10, unit: mm}
  tau_u: {range: [240, 400], step: 20, unit: MPa}
  sigma_bu: {range: [560, 760], step: 20, unit: MPa}
  sigma_u: {range: [400, 500], step: 10, unit: MPa}
  n: {choose: [2, 2.5, 3]}
valid: m * d < b
require:
  - min(abs(P_s / P_b - 1), abs(P_s / P_t - 1), abs(P_b / P_t - 1)) > 0.05
  - max(P_s, P_b, P_t) < 3 * P_u
statement: >
  Two steel plates, {b=} wide and {t=} thick, are {if n_s == 1}lapped and bolted together{else}butted and spliced with
  two cover plates, which are strong enough not to govern{end}. Through each plate pass {r * m} bolts of diameter {d=},
  in {if r == 1}one row{else}{r} rows{end} of {m} across the width. The bolts fail in shear at {tau_u=}, and the plates
  fail in bearing at {sigma_bu=} and in tension at {sigma_u=}. The bolts fill their holes and share the load equally.
  Ignore friction.
figure:
  lap: {covers: 2 * (n_s - 1), rows: r, across: m, thickness: t, width: b, diameter: d, pull: [1, $P$]}
steps:
  N: {say: "The whole load passes out of one plate through its own bolts, in $r$ rows of $m$", is: r * m}
  P_s:
    say: >
      Free one plate by cutting its bolts. Each is cut {if n_s == 1}once (single shear, $n_s = 1$){else}twice (double
      shear, $n_s = 2$){end}, and at failure every cut carries the shear strength
    figure:
      alt: One plate on edge, pulled to the left and held by shear on the cut bolts.
      size: [190, 40]
      draw:
        - rect: {from: [0, -0.4], to: [10, 0.4], fill: light}
        - force: {value: [1, $P$], angle: 180 deg}
        - repeat:
            count: r
            draw:
              - rect: {from: [8.7 - 2.2 * i, -0.4], to: [9.3 - 2.2 * i, 0.4], fill: dark}
              - force: {at: [8.3 - 2.2 * i, -0.4, 0, -7], angle: 0, length: 28}
              - {force: {at: [8.3 - 2.2 * i, 0.4, 0, 7], angle: 0, length: 28}, when: n_s == 2}
        - text: {at: [9, -0.4, 0, -14], label: Shear on the bolts, side: below}
    is: N * n_s * (pi * d**2 / 4) * tau_u
    unit: kN
  P_b: {say: "Each bolt bears on its projected area in the plate, $d$ by $t$", is: N * d * t * sigma_bu, unit: kN}
  P_t:
    say: The first row of holes carries the whole load on what is left of the width
    is: (b - m * d) * t * sigma_u
    unit: kN
  mode:
    say: The joint fails in the way that needs the least load
    options:
      shear: {label: The bolts shear., when: P_s < P_b and P_s < P_t}
      bearing: {label: A plate is crushed in bearing., when: P_b < P_t}
      tearing: A plate tears across its net section.
  P_u:
    say: So the failure load is
    is: P_s if mode == "shear" else (P_b if mode == "bearing" else P_t)
    unit: kN
  P_allow: {say: Divide by the factor of safety $n$, is: P_u / n, unit: kN}
ask:
  P_s: {prompt: the load that would shear the bolts, marks: 2}
  P_b: {prompt: the load that would crush a plate in bearing}
  P_t: {prompt: the load that would tear a plate across its net section, marks: 2}
  mode: {prompt: "How does the joint fail?"}
  P_allow: {prompt: "the allowable load, with a factor of safety {n=}"}
slips:
  shear-planes:
    instead: {P_s: P_s * (3 - n_s) / n_s}
    hint: A bolt in a lap joint is in single shear. Between two covers it is in double shear.
  all-holes:
    when: r > 1
    instead: {P_t: (b - N * d) * t * sigma_u}
    hint: A tear across the plate passes through the holes of one row only.
  gross-section:
    instead: {P_t: b * t * sigma_u}
    hint: The holes take away some of the plate's width.
  strongest-mode:
    instead: {P_u: "max(P_s, P_b, P_t)"}
    hint: The joint fails in whichever way needs the least load.
examples:
  - given:
      n_s: 1
      r: 2
      m: 2
      d: 16 mm
      t: 10 mm
      b: 120 mm
      tau_u: 300 MPa
      sigma_bu: 600 MPa
      sigma_u: 450 MPa
      n: 2.5
    expect: {P_s: 241.27 kN, P_b: 384 kN, P_t: 396 kN, P_allow: 96.51 kN}
  - given:
      n_s: 2
      r: 2
      m: 2
      d: 16 mm
      t: 10 mm
      b: 120 mm
      tau_u: 300 MPa
      sigma_bu: 600 MPa
      sigma_u: 450 MPa
      n: 2.5
    expect: {P_s: 482.55 kN, P_b: 384 kN, P_t: 396 kN, P_allow: 153.6 kN}
  - given: {n_s: 1, r: 3, m: 3, d: 16 mm, t: 6 mm, b: 180 mm, tau_u: 260 MPa, sigma_bu: 740 MPa, sigma_u: 490 MPa, n: 3}
    expect: {P_s: 470.485 kN, P_b: 639.36 kN, P_t: 388.08 kN, mode: tearing, P_allow: 129.36 kN}
  - given: {n_s: 2, r: 2, m: 3, d: 0.9375 in, t: 0.5625 in, b: 12.5 in, tau_u: 36 ksi, sigma_bu: 100 ksi,
            sigma_u: 66 ksi, n: 2}
    expect: {P_s: 298.206 kip, P_b: 316.406 kip, P_t: 359.648 kip, mode: shear, P_allow: 149.103 kip}
