id: statics.cord-two-loads
title: Cord with two loads and a level middle length
level: 2
minutes: 10
draw:
  W_D: {range: [2, 20], step: 0.5, unit: kN}
  alpha: {range: [25, 65], step: 5, unit: deg}
  beta: {range: [25, 65], step: 5, unit: deg}
valid: [0 deg < alpha < 90 deg, 0 deg < beta < 90 deg]
statement: >
  A light cord ACDB is tied to supports at A and B. A load of {W_D=} hangs from the knot D, and a second load hangs from
  the knot C so that CD is level. AC slopes at {alpha=} to the horizontal, and DB at {beta=}.
figure:
  alt: A cord falls from A to C at {alpha}, runs level to D and rises to B at {beta}. Loads hang at C and D.
  points: {C: [0, 0], D: [1.4, 0], A: [-1 / tan(alpha), 1], B: [1.4 + 1 / tan(beta), 1]}
  draw:
    - line: [A, C, D, B]
    - pin: {at: A, side: above}
    - pin: {at: B, side: above}
    - angle: {at: C, from: 180 deg, to: 180 deg - alpha, label: "{alpha}", reference: true, radius: 36}
    - angle: {at: D, to: beta, label: "{beta}", reference: true, radius: 36}
    - force: {at: C, value: 1, label: $W_C$}
    - force: {at: D, value: W_D}
    - point: A
    - point: B
    - point: C
    - point: D
steps:
  T_DB:
    say: Start with the free body of the knot D, where the load is known and only DB has an upward pull to balance it
    figure:
      caption: Free body of D
      body:
        shape: knot
        weight: [W_D, $W_D$]
        forces:
          - {value: [T_DB, '$T_{DB}$'], angle: beta, slope: $\beta$}
          - {value: [T_CD, '$T_{CD}$'], angle: 180 deg}
    from: T_DB * sin(beta) = W_D
    is: W_D / sin(beta)
    unit: kN
  T_CD:
    say: The level length must balance the horizontal pull of DB on that knot
    is: T_DB * cos(beta)
    also: [W_D / tan(beta)]
    unit: kN
  T_AC:
    say: A light cord pulls equally on both of its ends, so CD is now the known force on C; resolve horizontally there
    figure:
      caption: Free body of C
      body:
        shape: knot
        weight: [W_C, $W_C$]
        forces:
          - {value: [T_AC, '$T_{AC}$'], angle: 180 deg - alpha, slope: $\alpha$}
          - {value: [T_CD, '$T_{CD}$'], angle: 0}
    from: T_AC * cos(alpha) = T_CD
    is: T_CD / cos(alpha)
    also: [T_DB * cos(beta) / cos(alpha)]
    unit: kN
  W_C:
    say: The load at C must balance the upward pull of AC, or the knot would rise or fall
    is: T_AC * sin(alpha)
    also: [T_CD * tan(alpha)]
    unit: kN
ask:
  T_DB: {prompt: the tension in DB, marks: 2, magnitude: true}
  T_CD: {prompt: the tension in CD, magnitude: true}
  T_AC: {prompt: the tension in AC, marks: 2, magnitude: true}
  W_C: {prompt: the load at C, marks: 2, positive: down}
slips:
  from-vertical:
    instead: {alpha: 90 deg - alpha, beta: 90 deg - beta}
    hint: The slopes are measured from the horizontal, so vertical components take the sine.
  same-tension:
    instead: {T_AC: T_DB}
    hint: The tension changes at a knot. Only its horizontal component is the same throughout.
examples:
  - given: {W_D: 10 kN, alpha: 60 deg, beta: 30 deg}
    expect: {W_C: 30 kN, T_AC: 34.641 kN, T_CD: 17.321 kN, T_DB: 20 kN}
