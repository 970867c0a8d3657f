id: deflection.propped-by-superposition
title: Statically indeterminate propped cantilever, by superposition
level: 3
minutes: 18
us_edition: true
draw:
  L: {range: [4, 9], step: 0.5, unit: m}
  a: {range: [0.5 * L, 0.9 * L], step: 0.25, unit: m}
  w: {range: [6, 40], step: 1, unit: kN/m}
  w_C: {choose: [0, w], unit: kN/m}
valid: [0 < a <= L, w > 0, w_C == 0 or w_C == w]
statement: >
  A uniform beam AB of length {L=} is built in at A and rests on a rigid prop at B, level with A. Over the length AC,
  {a=}, it carries {if w_C > 0}a uniform load {w=}{else}a load that falls linearly from {w=} at A to zero at C{end}.
  Ignore its own weight. You may use these standard results for a cantilever of length $l$. Under
  {if w_C > 0}a uniform load $w$, its tip deflects $wl^4/(8EI)$ and turns $wl^3/(6EI)${else}a load that falls from $w$
  at the wall to zero at the tip, the tip deflects $wl^4/(30EI)$ and turns $wl^3/(24EI)${end}. Under a force $P$ at its
  tip, the tip deflects $Pl^3/(3EI)$.
figure:
  beam: &beam
    length: L
    supports: [{fixed: 0}, {roller: L}]
    points: {A: 0, C: a, B: L}
    loads: [{udl: w, to: a, when: w_C > 0}, {varying: [w, 0], to: a, when: w_C == 0}]
steps:
  EIy_C:
    say: >
      Statics has one equation too few, so take the prop away and let the cantilever bend. AC is a standard case, and C
      goes down by $y_C$, where
    figure: {beam: {<<: *beam, supports: {fixed: 0}, deflected: true}}
    is: w * a**4 / 8 if w_C > 0 else w * a**4 / 30
    unit: kN*m^3
  EItheta_C:
    say: The same case gives the slope $\theta_C$ there
    is: w * a**3 / 6 if w_C > 0 else w * a**3 / 24
    unit: kN*m^2
    symbol: EI\theta_C
  EIy_B: {say: "CB carries no moment, so it runs on straight", is: EIy_C + EItheta_C * (L - a), unit: kN*m^3}
  R_B:
    say: The prop's force alone must lift B by just as much, since B does not move
    figure:
      beam:
        {length: [L, $L$], supports: {fixed: 0}, points: {A: 0, B: L}, loads: {point: [-1, $R_B$], at: L},
         deflected: true}
    from: R_B * L**3 / 3 = EIy_B
    is: 3 * EIy_B / L**3
    unit: kN
  M:
    of: {x: m}
    say: Statics now does the rest. Cut AC at $x$ from A, and take moments about the cut for the piece to the right
    figure: {beam: {<<: *beam, reactions: names, cut: {at: [a / 3, $L - x$], keep: right}}}
    is: R_B * (L - x) - (w * (a - x)**2 / 2 if w_C > 0 else w * (a - x)**3 / (6 * a))
    unit: kN*m
  M_A: {say: At the wall the beam hogs, is: M(0 m), unit: kN*m}
  x_c:
    say: >
      The point of contraflexure, or inflection, is where the moment passes through zero{if w_C == 0}. That is a cubic,
      so try values of $x$, and close in on the one at which $M$ changes sign{end}
    solve: M(x_c) = 0
    between: [0 m, a]
    unit: m
solution_figures: {beam: {<<: *beam, diagrams: [shear, moment]}}
ask:
  R_B: {prompt: the reaction at the prop, marks: 4, positive: up}
  M_A: {prompt: the bending moment in the beam at A, marks: 2, positive: sagging}
  x_c:
    prompt: the distance from A to the point of contraflexure{if w_C == 0}, which is to be found by trial{end}
    marks: 2
slips:
  straight-length-forgotten:
    instead: {EIy_B: EIy_C}
    hint: That is the deflection where the load ends. The beam beyond is tilted, so B goes down further.
  simply-supported:
    instead: {R_B: w * a**2 / (2 * L) if w_C > 0 else w * a**2 / (6 * L), x_c: right.x_c}
    hint: The wall exerts a moment too, so moments about A do not give the prop's force. Use the deflection at B.
  hogging-sign: {instead: {M_A: -M_A}, hint: "The beam hogs at the wall, and hogging is negative here."}
examples:
  - given: {L: 6 m, a: 4 m, w: 20 kN/m, w_C: 0 kN/m}
    expect: {R_B: 3.85185 kN, M_A: -30.2222 kN*m, x_c: 1.18765 m}
  - given: {L: 6 m, a: 4 m, w: 20 kN/m, w_C: 20 kN/m}
    expect: {R_B: 14.8148 kN, M_A: -71.1111 kN*m, x_c: 1.38532 m}
  - given: {L: 5.5 m, a: 3.75 m, w: 22 kN/m, w_C: 22 kN/m}
    expect: {R_B: 15.9075 kN, M_A: -67.1964 kN*m, x_c: 1.27949 m}
  - given: {L: 24 ft, a: 15 ft, w: 0.75 kip/ft, w_C: 0.75 kip/ft}
    expect: {R_B: 1.85394 kip, M_A: -39.8804 kip*ft, x_c: 5.41435 ft}
