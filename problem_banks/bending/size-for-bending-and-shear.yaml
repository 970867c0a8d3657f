id: bending.size-for-bending-and-shear
title: Depth of a timber beam for both bending and shear
level: 2
minutes: 14
draw:
  wood: {table: timbers}
  sigma_allow: {is: wood.bending, unit: MPa, us: psi}
  tau_allow: {is: wood.shear, unit: MPa, us: psi}
  b: {choose: [100, 125, 150, 175], unit: mm}
  L: {range: [2, 4], step: 0.25, unit: m}
  a: {range: [0.12 * L, 0.24 * L], step: 0.1, unit: m}
  P: {range: [10, 36], step: 1, unit: kN}
  w: {range: [1, 5], step: 0.5, unit: kN/m}
valid: 0 < a < L / 2
require: [abs(d_b / d_s - 1) > 0.06, 1.2 * b < d < 3 * b, L > 6 * d]
statement: >
  {wood.name | A} beam AB of rectangular section, {b=} wide, is simply supported over a span {L=}. It carries a uniform
  load {w=}, which includes its own weight, and two point loads {P=}, each {a=} from the nearer support. The allowable
  stresses are {sigma_allow=} in bending and {tau_allow=} in shear.
figure:
  layout: column
  panels:
    - beam: &beam
        length: L
        supports: {pin: 0, roller: L}
        points: {A: 0, B: L}
        loads: [{udl: w}, {point: P, at: a}, {point: P, at: L - a}]
    - {section: {shape: rectangle, width: b, depth: [1.8 * b, "$d$ = ?"]}, size: [60, 80], caption: Section}
steps:
  V_max:
    say: By symmetry each support takes half the load. The shear force is greatest there, and equals the reaction $R_A$
    is: P + w * L / 2
    unit: kN
  M_max:
    say: The moment is greatest at mid-span, where the shear force is zero. Cut there and take moments about the cut
    figure: {beam: {<<: *beam, reactions: names, cut: {at: L / 2}}}
    from: M_max = V_max * L / 2 - P * (L / 2 - a) - w * L**2 / 8
    is: P * a + w * L**2 / 8
    unit: kN*m
  d_b:
    say: With $I = bd^3/12$ and $y = d/2$, the flexure formula $\sigma = My/I$ gives the depth that bending needs
    from: sigma_allow = 6 * M_max / (b * d_b**2)
    is: sqrt(6 * M_max / (b * sigma_allow))
    unit: mm
  d_s:
    say: At the neutral axis $Q = bd^2/8$, so the shear formula $\tau = VQ/(Ib)$ gives the depth that shear needs
    from: tau_allow = 3 * V_max / (2 * b * d_s)
    is: 3 * V_max / (2 * b * tau_allow)
    unit: mm
  governs:
    say: The beam must meet both limits, so the one that needs the greater depth governs
    options:
      bending: {label: The limit on bending stress, when: d_b > d_s}
      shear: The limit on shear stress
  d: {say: So the least depth is, is: d_b if governs == "bending" else d_s, unit: mm}
solution_figures: {beam: {<<: *beam, dimensions: none, diagrams: [shear, moment]}}
ask:
  M_max: {prompt: the greatest bending moment, marks: 2, magnitude: true}
  d_b: {prompt: the least depth that meets the limit on bending stress, marks: 2}
  d_s: {prompt: the least depth that meets the limit on shear stress, marks: 3}
  governs: {prompt: "Which limit fixes the depth?"}
slips:
  mean-shear:
    instead: {d_s: V_max / (b * tau_allow)}
    hint: In a rectangle the greatest shear stress is one and a half times the mean.
  whole-load-as-shear:
    instead: {V_max: 2 * V_max}
    hint: The greatest shear force is one reaction, which is half of the whole load.
  whole-depth:
    instead: {d_b: sqrt(12 * M_max / (b * sigma_allow))}
    hint: The furthest fibre is half the depth from the neutral axis, so the section modulus is $bd^2/6$.
us_edition:
  draw:
    b: {choose: [3.5, 5.5, 7.5], unit: in}
examples:
  - given: {sigma_allow: 8 MPa, tau_allow: 0.8 MPa, b: 150 mm, L: 3 m, a: 0.6 m, P: 18 kN, w: 3 kN/m}
    expect: {governs: shear, M_max: 14.175 kN*m, d_b: 266.224 mm, d_s: 281.25 mm}
  - given: {sigma_allow: 10 MPa, tau_allow: 1 MPa, b: 150 mm, L: 2.75 m, a: 0.6 m, P: 10 kN, w: 5 kN/m}
    expect: {M_max: 10.7266 kN*m, d_b: 207.138 mm, d_s: 168.75 mm, governs: bending}
  - given: {sigma_allow: 1160 psi, tau_allow: 116 psi, b: 7 in, L: 11 ft, a: 2.5 ft, P: 7.8 kip, w: 0.1 kip/ft}
    expect: {M_max: 21.0125 kip*ft, d_b: 13.6498 in, d_s: 15.4249 in, governs: shear}
