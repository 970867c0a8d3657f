id: deflection.elastic-prop
title: Statically indeterminate cantilever propped by an elastic wire
level: 3
minutes: 16
us_edition: true
draw:
  E: {choose: [200, 205, 210], unit: GPa}
  L: {range: [2, 4], step: 0.25, unit: m}
  h: {range: [0.7 * L, 1.2 * L], step: 0.25, unit: m}
  d: {choose: [6, 8, 10, 12], unit: mm}
  w: {range: [250 MPa * d**2 / L, 550 MPa * d**2 / L], step: 0.5, unit: kN/m}
  length_over_sag: {range: [150, 400], step: 10, hidden: true}
  I: {is: w * L**3 * length_over_sag / (8 * E), unit: mm^4, figures: 2}
  s: {range: [1, 4], step: 0.5, unit: mm, absent: 0.5}
valid: [E > 0 and I > 0, y_0 > s]
require: [s < 0.4 * y_0, 0.12 < F / (w * L) < 0.345, F / A < 180 MPa]
statement: >
  A steel cantilever AB of length {L=} is built in at A. Its tip B is tied to the roof by a vertical steel wire of
  length {h=} and diameter {d=}. With the beam unloaded, the wire is {if s > 0}slack, and B can drop {s=} before it
  tightens{else}just taut{end}. A uniform load {w=} is then put on the whole beam. Take {E=} for both, and {I=} for the
  beam. Ignore their weights. The tip of a cantilever deflects $wL^4/(8EI)$ under a uniform load, and $PL^3/(3EI)$ under
  a force $P$ there.
figure:
  alt: Cantilever AB, {L} long, carries {w}. Its tip B is tied to the roof by a wire {h} long.
  size: [280, 190]
  draw:
    - beam: {length: L, supports: {fixed: 0}, points: {A: 0, B: L}}
    - distributed: {from: [0, 0, 0, 5], to: [L, 0, -5, 5], value: w}
    - line: {through: [[L, 0], [L, h]], stroke: thick, label: "Ø{d}", side: left}
    - fixed: {at: [L, h], side: above}
    - dimension: {from: [L, 0], to: [L, h], label: "{h}", side: right}
steps:
  EI: {say: The flexural rigidity, is: E * I, unit: kN*m^2}
  y_0:
    say: >
      Statics cannot give the wire's tension $F$. Cut the wire, and take the load and $F$ in turn. The load alone gives
    figure:
      beam: &beam
        {length: L, supports: {fixed: 0}, points: {A: 0, B: L}, loads: [{udl: w}, {point: [-F, $F$], at: L}]}
    is: w * L**4 / (8 * EI)
    unit: mm
  f_b: {say: Each unit of tension lifts the tip by the beam's flexibility, is: L**3 / (3 * EI), unit: mm/kN, us: in/kip}
  A: {say: The area of the wire, is: pi * d**2 / 4, unit: mm^2}
  f_w: {say: "By Hooke's law, each unit of tension stretches the wire by", is: h / (A * E), unit: mm/kN, us: in/kip}
  F:
    say: The beam and wire stay joined, so the tip's drop equals the wire's stretch{if s > 0} plus the slack{end}
    from: y_0 - F * f_b = F * f_w + s
    is: (y_0 - s) / (f_b + f_w)
    unit: kN
  y_B: {say: Either side of that equation gives the drop, is: F * f_w + s, unit: mm, also: y_0 - F * f_b}
  M_A: {say: Take moments about A for the bending moment at the wall, is: F * L - w * L**2 / 2, unit: kN*m}
solution_figures: {beam: {<<: *beam, dimensions: none, diagrams: moment}}
ask:
  F: {prompt: the force in the wire, marks: 4, positive: tension}
  y_B: {prompt: the deflection of B, marks: 2, positive: down}
  M_A: {prompt: the bending moment in the beam at A, marks: 2, positive: sagging}
slips:
  rigid-prop:
    instead: {F: (y_0 - s) / f_b}
    hint: The wire stretches, so it carries less than a rigid prop would.
  beam-not-lifted:
    instead: {F: (y_0 - s) / f_w}
    hint: The wire's pull lifts the tip, so the wire does not stretch by the whole free deflection.
  slack-ignored:
    when: s > 0
    instead: {s: 0 mm}
    hint: The wire carries nothing until the slack is taken up.
examples:
  - given: {E: 200 GPa, I: 5e7 mm^4, L: 3 m, h: 3 m, d: 8 mm, w: 10 kN/m, s: 2 mm}
    expect: {F: 6.77979 kN, y_B: 4.02319 mm, M_A: -24.6606 kN*m}
  - given: {E: 205 GPa, L: 3.25 m, h: 3.5 m, d: 10 mm, w: 9 kN/m, I: 7.5e7 mm^4, s: 1.5 mm}
    expect: {F: 6.92932 kN, y_B: 3.00631 mm, M_A: -25.011 kN*m}
  - given: {E: 30000 ksi, L: 12 ft, h: 12 ft, d: 0.3125 in, w: 0.4 kip/ft, I: 130 in^4, s: 0.14 in}
    expect: {F: 1.005 kip, y_B: 0.202895 in, M_A: -16.7401 kip*ft}
