id: energy.cantilever-unit-load
title: Deflection and slope of a cantilever, by virtual work
level: 2
minutes: 18
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  L: {range: [2, 5], step: 0.25, unit: m}
  w: {range: [4, 24], step: 1, unit: kN/m, absent: 0.2}
  P: {range: [4, 30], step: 1, unit: kN, absent: 0.2}
  s: {range: [0.3 * L, 0.75 * L], step: 0.25, unit: m}
  length_over_sag: {range: [200, 600], step: 20, hidden: true}
  I: {is: (P * L**2 / 3 + w * L**3 / 8) * length_over_sag / E, unit: mm^4, figures: 2}
valid: [E > 0 and I > 0, 0 <= s <= L]
statement: >
  A light uniform cantilever AB, {L=} long, is built in at A. It carries {list}{if w != 0}a downward uniform load of
  {w=} over its whole length{end}{and}{if P != 0}a downward point load of {P=} at the free end B{end}{end}. The section
  S is {s=} from A. Take {E=} and {I=}. Use virtual work, and count bending only.
figure:
  beam: &beam
    length: L
    supports: {fixed: 0}
    points: {A: 0, B: L}
    loads: [{udl: w}, {point: P, at: L}]
    sections: {S: s}
    dimensions: left
steps:
  EI: {say: The flexural rigidity of the beam, is: E * I, unit: kN*m^2}
  M:
    say: Measure $x$ from the free end, so that no reaction is needed. The real bending moment is hogging
    figure: {beam: {<<: *beam, reactions: names, cut: {at: [0.4 * L, $x$], keep: right}}}
    of: {x: m}
    is: -P * x - w * x**2 / 2
    unit: kN*m
  EIdelta:
    say: For the deflection, put a downward unit load at B. Its moment is $m = -x$ along the whole beam
    show: EI\,\delta = \int_0^L m M\,dx = \int_0^L (-x) M\,dx
    is: P * L**3 / 3 + w * L**4 / 8
    unit: kN*m^3
  delta_tip:
    say: Divide by the flexural rigidity. A positive result is a movement in the direction of the unit load
    symbol: \delta
    is: EIdelta / EI
    unit: mm
  r: {say: The distance from the free end to S, is: L - s, unit: m}
  EItheta:
    say: >
      For the slope, put a clockwise unit couple at S. Its moment is $m = -1$ between S and the wall, and zero between
      B and S
    show: EI\,\theta = \int_0^L m M\,dx = \int_r^L (-1) M\,dx
    is: P * (L**2 - r**2) / 2 + w * (L**3 - r**3) / 6
    unit: kN*m^2
  theta_s:
    say: Divide by the flexural rigidity. A positive result is a rotation in the sense of the unit couple
    symbol: \theta
    is: EItheta / EI
    unit: rad
solution_figures:
  - beam: {<<: *beam, EI: E * I, diagrams: [moment, deflection]}
  - layout: column
    panels:
      - beam: {<<: *beam, loads: {point: [1, "1"], at: L}, sections: [], dimensions: none}
        caption: Unit load for the deflection of B
      - beam: {<<: *beam, loads: {couple: [1, "1"], at: s, name: S}, sections: [], dimensions: none}
        caption: Unit couple for the slope at S
ask:
  delta_tip: {prompt: the deflection of the free end, marks: 4, positive: down}
  theta_s: {prompt: the magnitude of the slope at S, marks: 4, magnitude: true}
slips:
  half-carried-over:
    instead: {delta_tip: delta_tip / 2, theta_s: theta_s / 2}
    hint: The unit load is at its full value throughout the real movement, so virtual work has no factor of one half.
  couple-over-whole-length:
    when: s < L and theta_s < 0.975 * (P * L**2 / 2 + w * L**3 / 6) / EI
    instead: {r: 0}
    hint: That is the slope at the free end. A unit couple at S bends only the part between S and the wall.
  wrong-part-integrated:
    instead: {EItheta: P * r**2 / 2 + w * r**3 / 6}
    hint: The unit couple causes no moment between the free end and S. Integrate from S to the wall.
examples:
  - given: {L: 3 m, w: 0 kN/m, P: 15 kN, s: 1.5 m, E: 200 GPa, I: 6e7 mm^4}
    expect: {delta_tip: 11.25 mm, theta_s: 0.0042187 rad}
