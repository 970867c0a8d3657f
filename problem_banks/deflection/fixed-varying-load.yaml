id: deflection.fixed-varying-load
title: Statically indeterminate fixed-ended beam under a partial or triangular load
level: 3
minutes: 22
draw:
  L: {range: [4, 10], step: 0.5, unit: m}
  a: {range: [0.45 * L, 0.85 * L], step: 0.5, unit: m}
  w: {range: [8, 48], step: 1, unit: kN/m}
  w_C: {choose: [0, w], unit: kN/m}
valid: [0 < a <= L, w > 0, w_C == 0 or w_C == w]
statement: >
  A uniform beam AB of span {L=} is built in at both ends. Over the length AC, {a=}, it carries
  {if w_C > 0}a uniform load {w=}{else}a load that falls linearly from {w=} at A to zero at C{end}. The walls neither
  move nor turn. Ignore the beam's weight and any axial force.
figure:
  beam: &beam
    length: L
    supports: [{fixed: 0}, {fixed: L}]
    points: {A: 0, C: a, B: L}
    loads: [{udl: w, to: a, when: w_C > 0}, {varying: [w, 0], to: a, when: w_C == 0}]
steps:
  W: {say: The whole load is the area of its diagram, is: w * a if w_C > 0 else w * a / 2, unit: kN}
  x_W: {say: It acts at the centroid of that area. Its distance from A is, is: a / 2 if w_C > 0 else a / 3, unit: m}
  A_M:
    say: >
      Statics has two equations too few, so free the end B. The moment diagram of the cantilever that is left is a
      {if w_C > 0}parabolic spandrel, which fills a third{else}cubic spandrel, which fills a quarter{end} of the
      rectangle round it. By the first moment-area theorem, its area is $EI$ times the slope at B
    figure: {beam: {<<: *beam, supports: {fixed: 0}, diagrams: moment}}
    is: W * x_W * a / 3 if w_C > 0 else W * x_W * a / 4
    unit: kN*m^2
  EIy_B:
    say: >
      The spandrel's centroid is a {if w_C > 0}quarter{else}fifth{end} of its length from the wall. By the second
      theorem, its moment about B is $EI$ times the deflection there
    is: A_M * (L - a / 4) if w_C > 0 else A_M * (L - a / 5)
    unit: kN*m^3
  R_B:
    say: >
      The wall at B undoes both, with a force $R_B$ and a moment $M_B$ that is counted positive if it sags the beam. Use
      the standard cases for a cantilever loaded at its tip, and eliminate $M_B$
    figure:
      beam:
        length: [L, $L$]
        supports: {fixed: 0}
        points: {A: 0, B: L}
        loads: [{point: [-1, $R_B$], at: L}, {couple: [-1, $M_B$], at: L}]
    from: [R_B * L**2 / 2 + M_B * L = A_M, R_B * L**3 / 3 + M_B * L**2 / 2 = EIy_B]
    is: (12 * EIy_B - 6 * A_M * L) / L**3
    unit: kN
  M_B: {say: Put this back in the equation of slopes, is: A_M / L - R_B * L / 2, unit: kN*m}
  M_A: {say: Statics does the rest. Take moments about A, is: M_B + R_B * L - W * x_W, unit: kN*m}
  R_A: {say: The vertical forces balance, is: W - R_B, unit: kN, also: (M_B - M_A + W * (L - x_W)) / L}
solution_figures: {beam: {<<: *beam, diagrams: [shear, moment]}}
ask:
  R_B: {prompt: the vertical reaction at B, marks: 4, positive: up}
  M_B: {prompt: the bending moment in the beam at B, marks: 2, positive: sagging}
  M_A: {prompt: the bending moment in the beam at A, marks: 2, positive: sagging}
  R_A: {prompt: the vertical reaction at A, positive: up}
slips:
  load-as-resultant:
    instead: {A_M: W * x_W**2 / 2, EIy_B: A_M * (L - x_W / 3)}
    hint: A resultant may replace a distributed load in statics, but it bends the beam differently.
  simple-reactions:
    instead: {R_B: W * x_W / L}
    hint: The two end moments are unequal, so the reactions are not those of a simply supported beam.
  hogging-sign:
    instead: {M_B: -M_B, M_A: -right.M_A}
    hint: The beam hogs at both walls, and hogging is negative here.
examples:
  - given: {L: 6 m, a: 4 m, w: 20 kN/m, w_C: 0 kN/m}
    expect: {R_B: 6.51852 kN, M_B: -10.6667 kN*m, M_A: -24.8889 kN*m, R_A: 33.4815 kN}
  - given: {L: 6 m, a: 4 m, w: 20 kN/m, w_C: 20 kN/m}
    expect: {R_B: 23.7037 kN, M_B: -35.5556 kN*m, M_A: -53.3333 kN*m, R_A: 56.2963 kN}
  - given: {L: 9.5 m, a: 4.5 m, w: 37 kN/m, w_C: 0 kN/m}
    expect: {R_B: 7.57006 kN, M_B: -21.1699 kN*m, M_A: -74.1294 kN*m, R_A: 75.6799 kN}
  - given: {L: 28 ft, a: 22 ft, w: 1.5 kip/ft, w_C: 1.5 kip/ft}
    expect: {R_B: 12.369 kip, M_B: -78.0944 kip*ft, M_A: -94.7628 kip*ft, R_A: 20.631 kip}
