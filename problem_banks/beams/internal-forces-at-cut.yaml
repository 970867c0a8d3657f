id: beams.internal-forces-at-cut
title: Axial force, shear force and bending moment at a cut in a tied beam
level: 2
minutes: 13
draw:
  L: {range: [3, 6], step: 0.5, unit: m}
  h: {range: [0.4 * L, 0.8 * L], step: 0.25, unit: m}
  c: {range: [0.2 * L, 0.45 * L], step: 0.25, unit: m}
  a: {range: [0.58 * L, 0.8 * L], step: 0.25, unit: m}
  P: {range: [4, 24], step: 1, unit: kN}
  w: {range: [1, 5], step: 0.5, unit: kN/m}
valid: [0 < c < a <= L, h > 0]
statement: >
  A level beam AB of length {L=} is pinned to a wall at A. A cable runs from its axis at B to the wall at D, {h=} above
  A. The beam carries a uniform load {w=}, which includes its own weight, and a point load {P=} at {a=} from A. Use the
  method of sections for the internal forces at C, which is {c=} from A.
  {if asked.V}Shear force is positive when the net force to the left of the section is upward.{end}
figure:
  alt: Beam AB is pinned to a wall at A and held at B by a cable from D, {h} above A. It carries {w} and {P}.
  size: [330, 220]
  draw:
    - beam: {length: L, points: {A: 0, B: L}, sections: {C: c}, loads: {point: [1, "{P}"], at: a}}
    - distributed: {from: [0, 0, 0, 5], to: [L, 0, 0, 5], value: w, length: 15}
    - line: {through: [[L, 0], [0, h]], stroke: thick}
    - pin: {at: [0, 0], side: left}
    - pin: {at: [0, h], side: left}
    - point: {at: [0, h], label: D, mark: none, side: above-right}
    - dimension: {from: [0, 0, -26, 0], to: [0, h, -26, 0], label: "{h}", side: left}
steps:
  theta: {say: The cable's angle to the beam, is: atan(h / L), unit: deg}
  T:
    say: >-
      Cut the cable. Its tension $T$ pulls B towards D, and is drawn with its head at B. Take moments about A for the
      whole beam
    figure:
      beam: &beam
        length: L
        supports: {pin: 0}
        points: {A: 0, B: L}
        loads: [{udl: w}, {point: P, at: a}, {point: [-T, $T$], at: L, angle: [theta, $\theta$]}]
        reactions: names
    from: T * L * sin(theta) = w * L**2 / 2 + P * a
    is: (w * L**2 / 2 + P * a) / (L * sin(theta))
    unit: kN
  N:
    say: >
      Cut at C and keep the piece CB, which needs no reactions. Draw the axial force $N$, shear force $V$ and moment $M$
      in their positive senses, and resolve along the beam
    figure: {beam: {<<: *beam, cut: {at: c, keep: right}}}
    show: \sum F_x = 0
    is: -T * cos(theta)
    unit: kN
  V: {say: Resolve across it, show: \sum F_y = 0, is: P + w * (L - c) - T * sin(theta), unit: kN}
  M:
    say: Take moments about C, so that $N$ and $V$ drop out
    show: \sum M_C = 0
    is: T * (L - c) * sin(theta) - P * (a - c) - w * (L - c)**2 / 2
    unit: kN*m
    also: V * c + w * c**2 / 2
ask:
  T: {prompt: the tension in the cable, marks: 2, magnitude: true}
  N: {prompt: the axial force in the beam at C, positive: tension}
  V:
    prompt: the shear force at C
    marks: 2
    convention: ''
  M: {prompt: the bending moment at C, marks: 2, positive: sagging}
slips:
  cable-taken-as-upright:
    instead: {T: T * sin(theta), N: -right.T * sin(theta) * cos(theta), V: right.V, M: right.M}
    hint: Only the upright component of the cable's tension has a moment about A.
  compression-as-tension:
    instead: {N: -N}
    hint: The cable pulls B towards the wall, which squeezes the beam.
  whole-load-on-piece:
    instead: {V: P + w * L - T * sin(theta)}
    hint: After the cut, count only the part of the distributed load that lies on the piece you keep.
examples:
  - given: {L: 4 m, h: 2.5 m, c: 1.25 m, a: 3 m, P: 12 kN, w: 2 kN/m}
    expect: {T: 24.5284 kN, N: -20.8 kN, V: 4.5 kN, M: 7.1875 kN*m}
  - given: {L: 5 m, h: 2.5 m, c: 1 m, a: 3 m, P: 10 kN, w: 1.5 kN/m}
    expect: {T: 21.8017 kN, N: -19.5 kN, V: 6.25 kN, M: 7 kN*m}
  - given: {L: 14 ft, h: 9 ft, c: 3 ft, a: 10 ft, P: 2.4 kip, w: 0.1 kip/ft}
    expect: {T: 4.46464 kip, N: -3.75556 kip, V: 1.08571 kip, M: 3.70714 kip*ft}
