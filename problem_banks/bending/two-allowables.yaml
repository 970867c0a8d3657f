id: bending.two-allowables
title: Safe load on a cast-iron tee with different allowable stresses in tension and compression
level: 3
minutes: 18
us_edition: true
draw:
  b: {range: [80, 200], step: 10, unit: mm}
  t_f: {choose: [20, 25, 30], unit: mm}
  t_w: {choose: [15, 20, 25], unit: mm}
  h: {range: [0.8 * b, 1.4 * b], step: 10, unit: mm}
  L: {range: [10 * h, 20 * h], step: 0.1, unit: m}
  sigma_t: {range: [30, 50], step: 5, unit: MPa}
  sigma_c: {range: [70, 120], step: 10, unit: MPa}
require: abs(sigma_t * y_bot / (sigma_c * y_top) - 1) > 0.06
statement: >
  A cast-iron T-beam is simply supported over a span {L=}, with its flange on top. The flange is {b=} wide and {t_f=}
  thick, and the web is {t_w=} thick and reaches {h=} below it. The allowable stresses are {sigma_t=} in tension and
  {sigma_c=} in compression. A force $P$ at mid-span may act down or up, and the supports can push or pull. Ignore the
  beam's weight.
figure:
  layout: column
  panels:
    - beam: &beam {length: L, supports: {pin: 0, roller: L}, points: {A: 0, B: L}, loads: {point: [1, $P$], at: L / 2}}
    - {section: &tee {shape: tee, width: b, flange: t_f, web_depth: h, web: t_w}, size: [120, 130], caption: Section}
steps:
  y_top:
    say: The neutral axis passes through the centroid. Moments of area about the top face give its depth
    is: (b * t_f**2 / 2 + t_w * h * (t_f + h / 2)) / (b * t_f + t_w * h)
    unit: mm
  y_bot: {say: The tip of the web is further from the axis, is: t_f + h - y_top, unit: mm}
  I:
    say: By the parallel-axis theorem, each piece adds its own second moment and its area times its offset squared
    is: b * t_f**3 / 12 + b * t_f * (y_top - t_f / 2)**2 + t_w * h**3 / 12 + t_w * h * (y_bot - h / 2)**2
    unit: mm^4
  M_sag:
    say: >
      A downward force sags the beam, with tension at the bottom and compression at the top. By the flexure formula each
      face allows a moment $\sigma I/y$, and the lesser governs. Here that is the
      {if sigma_t * y_top < sigma_c * y_bot}tension at the bottom{else}compression at the top{end}
    is: min(sigma_t * I / y_bot, sigma_c * I / y_top)
    unit: kN*m
  P_down:
    say: Each reaction is $P/2$. Cut at mid-span, where the moment is greatest, and take moments about the cut
    figure: {beam: {<<: *beam, reactions: names, cut: {at: [L / 2, $L/2$]}}}
    from: M_sag = P_down / 2 * (L / 2)
    is: 4 * M_sag / L
    unit: kN
  M_hog:
    say: >
      An upward force hogs the beam, so the top is now in tension and the bottom in compression. The
      {if sigma_t * y_bot < sigma_c * y_top}tension{else}compression{end} governs
    is: min(sigma_t * I / y_top, sigma_c * I / y_bot)
    unit: kN*m
  P_up: {say: "The beam is stronger this way, with its flange in tension", is: 4 * M_hog / L, unit: kN}
solution_figures:
  size: [100, 120]
  caption: Stresses at the two safe loads, tension positive
  section:
    {shape: tee, width: [b, null], flange: [t_f, null], web_depth: [h, null], web: [t_w, null], axes: neutral,
     stress: [{is: M_sag * (y_bot - y) / I, title: Sagging}, {is: M_hog * (y - y_bot) / I, title: Hogging}]}
ask:
  y_top: {prompt: the depth of the neutral axis below the top face, marks: 2}
  I: {prompt: the second moment of area about the neutral axis, marks: 3}
  P_down: {prompt: the greatest safe downward force, marks: 3, magnitude: true}
  P_up: {prompt: the greatest safe upward force, marks: 2, magnitude: true}
slips:
  faces-swapped:
    instead: {P_down: 4 * right.M_hog / L, P_up: 4 * M_sag / L}
    hint: Sagging stretches the bottom of a beam, and hogging stretches the top.
  greater-taken:
    instead:
      M_sag: max(sigma_t * I / y_bot, sigma_c * I / y_top)
      M_hog: max(sigma_t * I / y_top, sigma_c * I / y_bot)
    hint: Both limits must be met, so the safe moment is the lesser of the two that they allow.
  mid-depth:
    instead: {y_top: (t_f + h) / 2}
    hint: The neutral axis passes through the centroid, which is not at mid-depth in a tee.
examples:
  - given: {b: 120 mm, t_f: 25 mm, t_w: 20 mm, h: 130 mm, L: 2 m, sigma_t: 40 MPa, sigma_c: 80 MPa}
    expect: {y_top: 48.4821 mm, I: 1.21838e7 mm^4, P_down: 9.15059 kN, P_up: 18.3012 kN}
  - given: {b: 130 mm, t_f: 20 mm, t_w: 15 mm, h: 110 mm, L: 1.5 m, sigma_t: 50 MPa, sigma_c: 90 MPa}
    expect: {y_top: 35.2353 mm, I: 6.01518e6 mm^4, P_down: 8.46332 kN, P_up: 15.234 kN}
  - given: {b: 6.5 in, t_f: 1.125 in, t_w: 0.8125 in, h: 8 in, L: 13 ft, sigma_t: 6 ksi, sigma_c: 12 ksi}
    expect: {y_top: 2.70956 in, I: 107.071 in^4, P_down: 2.56762 kip, P_up: 5.13525 kip}
