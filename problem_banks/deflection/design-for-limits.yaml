id: deflection.design-for-limits
title: Safe load on a timber beam with limits on bending, shear and deflection
level: 2
minutes: 15
draw:
  wood: {table: timbers}
  E: wood.E
  sigma_allow: {is: wood.bending, unit: MPa, us: psi}
  tau_allow: {is: wood.shear, unit: MPa, us: psi}
  b: {choose: [50, 75, 100, 125, 150], unit: mm}
  d: {range: [150, 300], step: 25, unit: mm}
  L: {range: [7 * d, 22 * d], step: 0.1, unit: m}
  n: {choose: [240, 250, 300, 360]}
require:
  - 1.4 * b < d <= 4 * b
  - min(abs(w_b / w_s - 1), abs(w_b / w_d - 1), abs(w_s / w_d - 1)) > 0.06
statement: >
  {wood.name | A} beam, {b=} wide and {d=} deep, is simply supported over a span {L=}. It carries a uniform load $w$ per
  unit length, which includes its own weight. The allowable stresses are {sigma_allow=} in bending and {tau_allow=} in
  shear, and the deflection due to bending may not exceed $L/n$, where {n=}. Take {E=}.
figure:
  layout: column
  panels:
    - beam: &beam {length: L, supports: {pin: 0, roller: L}, points: {A: 0, B: L}, loads: {udl: [1, $w$]}}
    - {section: {shape: rectangle, width: b, depth: d}, size: [60, 80], caption: Section}
steps:
  I: {say: The second moment of the rectangle, is: b * d**3 / 12, unit: mm^4}
  M_allow: {say: The flexure formula gives the moment that it may carry, is: sigma_allow * I / (d / 2), unit: kN*m}
  w_b:
    say: Each reaction is $wL/2$. Cut at mid-span, where the moment is greatest, and take moments about the cut
    figure: {beam: {<<: *beam, reactions: names, cut: {at: [L / 2, $L/2$]}}}
    from: M_allow = w_b * L**2 / 4 - w_b * L**2 / 8
    is: 8 * M_allow / L**2
    unit: kN/m
  V_allow:
    say: By the shear formula, the greatest shear stress in a rectangle is one and a half times the mean
    is: 2 * tau_allow * b * d / 3
    unit: kN
  w_s: {say: The shear force is greatest at the supports, from: V_allow = w_s * L / 2, is: 2 * V_allow / L, unit: kN/m}
  delta: {say: The deflection allowed, is: L / n, unit: mm}
  w_d:
    say: Integrating $EI\,y'' = -M$ for this beam gives the standard result for the deflection at mid-span
    from: delta = 5 * w_d * L**4 / (384 * E * I)
    is: 384 * E * I * delta / (5 * L**4)
    unit: kN/m
  governs:
    say: All three limits must be met, so the one that allows the least load governs
    options:
      bending: {label: The limit on bending stress, when: w_b < w_s and w_b < w_d}
      shear: {label: The limit on shear stress, when: w_s < w_d}
      deflection: The limit on deflection
  w: {say: So the safe load is, is: "min(w_b, w_s, w_d)", unit: kN/m}
ask:
  w_b: {prompt: the greatest load $w$ that the limit on bending stress allows, marks: 2}
  w_s: {prompt: the greatest load $w$ that the limit on shear stress allows, marks: 2}
  w_d: {prompt: the greatest load $w$ that the limit on deflection allows, marks: 3}
  governs: {prompt: "Which limit fixes the safe load?"}
slips:
  mean-shear:
    instead: {V_allow: tau_allow * b * d}
    hint: In a rectangle the greatest shear stress is one and a half times the mean.
  whole-load-as-shear:
    instead: {w_s: V_allow / L}
    hint: The greatest shear force is one reaction, which is half of the whole load.
  load-at-centre:
    instead: {w_b: 4 * M_allow / L**2, w_d: 48 * E * I * delta / L**4}
    hint: Those results are for a point load at mid-span. A load that is spread out bends the beam less.
us_edition:
  replace:
    '{wood.name | A} beam,': '{wood.name | A} beam of nominal size {size.name}, dressed to'
  draw:
    size: {table: lumber, where: size.d > 5 in, other: {name: unlisted}}
    b: {is: size.b, unit: in}
    d: {is: size.d, unit: in}
examples:
  - given: {E: 10 GPa, sigma_allow: 8 MPa, tau_allow: 0.8 MPa, b: 100 mm, d: 250 mm, L: 4.5 m, n: 360}
    expect: {governs: deflection, w_b: 3.29218 kN/m, w_s: 5.92593 kN/m, w_d: 3.04832 kN/m}
  - given: {E: 13 GPa, sigma_allow: 10 MPa, tau_allow: 1 MPa, b: 100 mm, d: 225 mm, L: 2.4 m, n: 360}
    expect: {w_b: 11.7188 kN/m, w_s: 12.5 kN/m, w_d: 19.043 kN/m, governs: bending}
  - given: {E: 1450 ksi, sigma_allow: 1160 psi, tau_allow: 116 psi, b: 4 in, d: 9 in, L: 14 ft, n: 360}
    expect: {w_b: 0.213061 kip/ft, w_s: 0.397714 kip/ft, w_d: 0.190233 kip/ft, governs: deflection}
