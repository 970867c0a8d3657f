id: beams.cantilever-couple
title: Cantilever with a uniform load, point loads and a couple
level: 2
minutes: 15
draw:
  L: {range: [4, 6], step: 0.25, unit: m}
  w: {range: [4, 20], step: 2, unit: kN/m}
  b: {range: [0.24 * L, 0.38 * L], step: 0.25, unit: m}
  P1: {range: [6, 24], step: 2, unit: kN}
  a: {range: [0.5 * L, 0.6 * L], step: 0.25, unit: m}
  M_0: {range: [10, 40], step: 5, unit: kN*m, signed: true}
  c: {range: [0.74 * L, 0.84 * L], step: 0.25, unit: m}
  P2: {range: [4, 16], step: 2, unit: kN}
valid: [0 <= b <= L, 0 <= a <= L, 0 <= c <= L]
require: min(abs(M_A), abs(M_C), abs(M_D), abs(M_left)) > 2 kN*m
statement: >
  A light cantilever AB, {L=} long, is built in at its left end A. The points C, D and E are {b=}, {a=} and {c=} from
  A. It carries {list}{if w != 0}a downward uniform load of {w=} over AC{end}{and}{if P1 != 0}a downward load of {P1=}
  at D{end}{and} {if M_0 != 0}{if M_0 < 0}an anticlockwise{else}a clockwise{end} couple of {abs(M_0)} at E{end}{and}
  {if P2 != 0}a downward load of {P2=} at the free end B{end}{end}.
figure:
  beam: &beam
    length: L
    supports: {fixed: 0}
    points: {A: 0, B: L, C: b, D: a, E: c}
    loads: [{udl: w, to: b}, {point: P1, at: a}, {couple: M_0, at: c}, {point: P2, at: L}]
steps:
  R_A:
    say: The wall holds up all the loads. A couple has no resultant force, so it does not enter
    figure: {beam: {<<: *beam, reactions: values}}
    is: w * b + P1 + P2
    unit: kN
  M_loads:
    of: {x: m}
    is: -P2 * (L - x) - P1 * mac(a - x) - w * mac(b - x)**2 / 2
    unit: kN*m
    quiet: true
  M_right:
    say: >
      Work from the free end, taking moments of whatever lies to the right of the section. Downward loads there make
      the beam hog. Just right of E the couple is not yet included
    figure: {beam: {<<: *beam, reactions: names, cut: {at: c, keep: right}}}
    is: M_loads(c)
    unit: kN*m
  M_left:
    say: >
      Just left of E the couple lies to the right of the section as well. With $M_0$ positive clockwise, it
      {if M_0 < 0}is negative here and makes the beam sag{else}makes the beam hog{end}
    is: M_right - M_0
    unit: kN*m
  M_D:
    say: >
      Take moments about D of everything to its right. A couple has the same moment about every point, so it needs no
      lever arm
    figure: {beam: {<<: *beam, reactions: names, cut: {at: a, keep: right, moment: $M_D$}}}
    is: M_loads(a) - (M_0 if a < c else 0)
    also: [M_left - P2 * (c - a)]
    unit: kN*m
  M_C:
    say: Take moments about C of everything to its right. The uniform load lies wholly to the left
    is: M_loads(b) - (M_0 if b < c else 0)
    also: [M_D - (P1 + P2) * (a - b)]
    unit: kN*m
  M_A:
    say: Take moments about the wall. The uniform load acts at the middle of AC
    is: M_loads(0) - M_0
    also: [M_C - R_A * b + w * b**2 / 2]
    unit: kN*m
solution_figures:
  beam: {<<: *beam, diagrams: [shear, moment]}
ask:
  R_A: {prompt: the vertical reaction at A, marks: 1, positive: up}
  M_right: {prompt: the bending moment just right of E, marks: 1, positive: sagging}
  M_left: {prompt: the bending moment just left of E, marks: 1.5, positive: sagging}
  M_D: {prompt: the bending moment at D, marks: 1, positive: sagging}
  M_C: {prompt: the bending moment at C, marks: 1.5, positive: sagging}
  M_A: {prompt: the bending moment at A, marks: 2, positive: sagging}
slips:
  couple-times-distance:
    instead: {M_A: M_loads(0) - M_0 * c / (1 m)}
    hint: A couple is already a moment. It enters the moment equation as it is, with no lever arm.
  couple-reversed:
    instead: {M_0: -M_0}
    hint: >
      To the right of a section, a clockwise couple bends the beam as a downward load does, and an anticlockwise one
      the other way.
  couple-in-reaction:
    instead: {R_A: R_A + abs(M_0) / (1 m)}
    hint: A couple is two equal and opposite forces, so it adds nothing to the vertical reaction.
examples:
  - given: {L: 5 m, w: 20 kN/m, b: 2 m, P1: 16 kN, a: 3 m, M_0: 30 kN*m, c: 4 m, P2: 10 kN}
    expect: {R_A: 66 kN, M_A: -168 kN*m, M_C: -76 kN*m, M_D: -50 kN*m, M_left: -40 kN*m, M_right: -10 kN*m}
