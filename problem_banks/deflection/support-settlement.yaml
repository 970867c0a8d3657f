id: deflection.support-settlement
title: Support settlement in a statically indeterminate continuous beam
level: 3
minutes: 16
us_edition: true
draw:
  E: {choose: [200, 205, 210], unit: GPa}
  L: {range: [4, 8], step: 0.5, unit: m}
  w: {range: [10, 40], step: 2, unit: kN/m}
  span_over_sag: {range: [900, 1600], step: 50, hidden: true}
  I: {is: w * L**3 * span_over_sag / (185 * E), unit: mm^4, figures: 2}
  Delta: {range: [0.008 * w * L**4 / (E * I), 0.03 * w * L**4 / (E * I)], step: 1, unit: mm}
valid: [E > 0 and I > 0, R_B > 0]
statement: >
  A uniform beam ABC is continuous over two equal spans, each {L=}, and carries a uniform load {w=} throughout, which
  includes its own weight. The three supports were level, but B has settled by {Delta=}, and the beam still rests on it.
  Take {E=} and {I=}. You may use the mid-span deflections of a simple span $l$, which are $5wl^4/(384EI)$ under a
  uniform load and $Pl^3/(48EI)$ under a central force.
figure:
  draw:
    - beam: &beam
        length: 2 * L
        supports: [{pin: 0}, {roller: L, settlement: Delta}, {roller: 2 * L}]
        points: {A: 0, B: L, C: 2 * L}
        loads: {udl: w}
        EI: E * I
    - text: {at: [L, 0, 20, -20], label: "Settles {Delta}", side: right}
steps:
  EI: {say: The flexural rigidity, is: E * I, unit: kN*m^2}
  y_0:
    say: Statics has one equation too few, so take B away. The simple span AC would sag there by
    figure: {beam: {<<: *beam, supports: {pin: 0, roller: 2 * L}, deflected: true}}
    is: 5 * w * (2 * L)**4 / (384 * EI)
    unit: mm
  R_B:
    say: The reaction at B lifts the beam back, but only as far as the settled support
    figure:
      beam:
        {<<: *beam, supports: {pin: 0, roller: 2 * L}, loads: {point: [-1, $R_B$], at: L}, dimensions: none,
         deflected: true}
    from: y_0 - R_B * (2 * L)**3 / (48 * EI) = Delta
    is: 48 * EI * (y_0 - Delta) / (2 * L)**3
    unit: kN
  R_A: {say: "By symmetry, A and C share the rest of the load equally", is: (2 * w * L - R_B) / 2, unit: kN}
  M_B:
    say: Cut just left of B and take moments about the cut. Settlement has eased the hogging, which was $wL^2/8$
    figure: {beam: {<<: *beam, reactions: names, cut: {at: L, moment: $M_B$}}}
    is: R_A * L - w * L**2 / 2
    unit: kN*m
    also: (w * L**2 - R_B * L) / 2
solution_figures: {beam: {<<: *beam, diagrams: [shear, moment]}}
ask:
  R_B: {prompt: the reaction at B, marks: 4, positive: up}
  R_A: {prompt: the reaction at A, positive: up}
  M_B: {prompt: the bending moment at B, marks: 3, positive: sagging}
slips:
  settlement-ignored:
    instead: {Delta: 0 mm}
    hint: That holds for level supports. In an indeterminate beam, a settlement changes the reactions.
  settlement-reversed:
    instead: {Delta: -Delta}
    hint: A support that sinks has less far to lift the beam, so it sheds load.
examples:
  - given: {E: 200 GPa, I: 5e7 mm^4, L: 5 m, w: 16 kN/m, Delta: 15 mm}
    expect: {R_B: 92.8 kN, R_A: 33.6 kN, M_B: -32 kN*m}
  - given: {E: 200 GPa, L: 4.5 m, w: 14 kN/m, I: 4.8e7 mm^4, Delta: 6 mm}
    expect: {R_B: 74.9574 kN, R_A: 25.5213 kN, M_B: -26.9042 kN*m}
  - given: {E: 30000 ksi, L: 16 ft, w: 1.8 kip/ft, I: 170 in^4, Delta: 1.1 in}
    expect: {R_B: 31.2443 kip, R_A: 13.1778 kip, M_B: -19.5548 kip*ft}
