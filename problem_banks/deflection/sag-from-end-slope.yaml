id: deflection.sag-from-end-slope
title: Central deflection from the slope at the supports
level: 1
minutes: 6
draw:
  L: {range: [2, 10], step: 0.1, unit: m}
  theta: {range: [0.2, 1], step: 0.02, unit: deg}
valid: L > 0
statement: >
  A light uniform beam AB is simply supported at its ends over a span of {L=}. A downward point load $W$ at midspan, C,
  is increased until the slope of the beam at each support is {theta=}. The beam stays elastic.
figure:
  alt: >
    A beam AB of span {L} rests on a pin and a roller, with a load W at midspan. Its sagging shape, shown dashed,
    leaves each support at {theta} to the horizontal.
  draw:
    - beam:
        length: L
        supports: {pin: 0, roller: L}
        points: {A: 0, B: L, C: [L / 2, null]}
        loads: {point: [1, $W$], at: [L / 2, null]}
    - curve: {x: L * t, y: "-0.09 * L * (3 * min(t, 1 - t) - 4 * min(t, 1 - t)**3)", stroke: dashed}
    - line: {through: [[0, 0], [0.36 * L, -0.0972 * L]], stroke: thin}
    - angle: {from: -15.1 deg, to: 0, radius: 140, label: "{theta}"}
steps:
  results:
    say: >
      Double integration gives the end slope and the central deflection under a central load. Both are proportional to
      $W/EI$
    show: ['\theta = \frac{W L^2}{16 EI}', 'y_{\text{max}} = \frac{W L^3}{48 EI}']
  theta_rad:
    say: Those results give the slope in radians, so convert it, with $\pi$ radians to a half turn
    symbol: \theta_{\text{rad}}
    is: theta
    unit: rad
  y_max:
    say: Divide the deflection by the slope. The unknown load and flexural rigidity cancel
    from: y_max / theta_rad = 16 * L / 48
    is: theta_rad * L / 3
    unit: mm
ask:
  y_max: {prompt: the deflection at midspan, marks: 4, positive: down}
slips:
  degrees-not-converted:
    instead: {theta_rad: theta * 180 / pi}
    hint: The slope in a deflection formula is in radians. Convert it from degrees first.
  straight-to-load:
    instead: {y_max: theta_rad * L / 2}
    hint: >
      The beam is curved, and its slope falls to zero at midspan. It drops less than its tangent at the support does.
  uniform-load-ratio:
    instead: {y_max: 5 * theta_rad * L / 16}
    hint: That is the ratio of deflection to slope under a uniform load. Use the results for a central point load.
examples:
  - given: {L: 3 m, theta: 1 deg}
    expect: {y_max: 17.453 mm}
