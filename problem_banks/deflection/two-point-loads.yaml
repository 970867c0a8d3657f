id: deflection.two-point-loads
title: Two point loads, by Macaulay's method
level: 3
minutes: 25
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  L: {range: [5, 12], step: 0.5, unit: m}
  W_1: {range: [20, 120], step: 5, unit: kN}
  a_1: {range: [0.12 * L, 0.4 * L], step: 0.5, unit: m}
  W_2: {range: [20, 120], step: 5, unit: kN}
  a_2: {range: [a_1 + 0.25 * L, 0.85 * L], step: 0.5, unit: m}
  span_over_sag: {range: [300, 900], step: 20, hidden: true}
  I: {is: (W_1 * a_1 * (L - a_1) + W_2 * a_2 * (L - a_2)) * span_over_sag / (12 * E), unit: mm^4, figures: 2}
valid: [E > 0 and I > 0, 0 <= a_1 <= L, 0 <= a_2 <= L]
# Or the deflection under a load would pass for the greatest.
require: y_max > 1.02 * max(y_1, y_2)
statement: >
  A uniform beam AB is simply supported at its ends over a span of {L=}. The points C and D are {a_1=} and {a_2=} from
  A. The beam carries {list}{if W_1 != 0}a downward load of {W_1=} at C{end}{and}{if W_2 != 0}a downward load of {W_2=}
  at D{end}{end}. Take {E=} and {I=}, and ignore the weight of the beam. Use Macaulay's method.
figure:
  beam: &beam
    length: L
    supports: {pin: 0, roller: L}
    points: {A: 0, B: L, C: a_1, D: a_2}
    loads: [{point: W_1, at: a_1}, {point: W_2, at: a_2}]
    dimensions: left
steps:
  R_A:
    say: Take moments about B to find the reaction at A
    figure: {beam: {<<: *beam, reactions: names}}
    from: R_A * L = W_1 * (L - a_1) + W_2 * (L - a_2)
    is: (W_1 * (L - a_1) + W_2 * (L - a_2)) / L
    unit: kN
  R_B:
    say: The upward and downward forces on the beam balance
    is: W_1 + W_2 - R_A
    unit: kN
  integration:
    say: >
      The curvature of a beam is $M/EI$, and for small slopes it is the second derivative of the displacement. Measure
      $x$ from A and the displacement $v$ upward, so that $EI\,v'' = M$. Write one moment equation for the whole span
      with Macaulay brackets, which count as zero while their content is negative. Integrate twice, keeping each
      bracket whole
    figure: {beam: {<<: *beam, reactions: names, cut: {at: ["(max(a_1, a_2) + L) / 2", $x$]}}}
    show:
      - EI\,v'' = R_A x - W_1 \langle x - a_1 \rangle - W_2 \langle x - a_2 \rangle
      - >
        EI\,v' = \frac{R_A x^2}{2} - \frac{W_1 \langle x - a_1 \rangle^2}{2}
        - \frac{W_2 \langle x - a_2 \rangle^2}{2} + C_1
      - >
        EI\,v = \frac{R_A x^3}{6} - \frac{W_1 \langle x - a_1 \rangle^3}{6}
        - \frac{W_2 \langle x - a_2 \rangle^3}{6} + C_1 x + C_2
  C_1:
    say: >
      The beam cannot move at A, where $x = 0$, so $C_2 = 0$. Nor can it move at B, where $x = L$, and this fixes
      $C_1$
    from: R_A * L**3 / 6 - W_1 * (L - a_1)**3 / 6 - W_2 * (L - a_2)**3 / 6 + C_1 * L = 0
    is: (W_1 * (L - a_1)**3 + W_2 * (L - a_2)**3) / (6 * L) - R_A * L**2 / 6
    unit: kN*m^2
  EIv:
    of: {x: m}
    is: R_A * x**3 / 6 - W_1 * mac(x - a_1)**3 / 6 - W_2 * mac(x - a_2)**3 / 6 + C_1 * x
    unit: kN*m^3
    quiet: true
  EIv_C:
    say: At C put $x = a_1$, and leave out any bracket that is not positive
    is: EIv(a_1)
    unit: kN*m^3
  EI: {say: The flexural rigidity of the beam, is: E * I, unit: kN*m^2}
  y_1:
    say: The displacement $v$ is upward, so the downward deflection at C is $-v$
    symbol: y_C
    is: -EIv_C / EI
    unit: mm
  # The student's first deflection shows which constant they found, so a wrong one is followed through.
  C_error: {when: a_1 > 0, is: -(y_1 * EI + EIv_C) / a_1, unit: kN*m^2, quiet: true}
  EIv_D: {say: At D put $x = a_2$ in the equation for $v$, is: EIv(a_2), unit: kN*m^3}
  y_2:
    say: Change the sign and divide by $EI$ for the downward deflection at D
    symbol: y_D
    is: -EIv_D / EI
    also: -(EIv_D + C_error * a_2) / EI
    unit: mm
  EIslope:
    of: {x: m}
    is: R_A * x**2 / 2 - W_1 * mac(x - a_1)**2 / 2 - W_2 * mac(x - a_2)**2 / 2 + C_1
    unit: kN*m^2
    quiet: true
  x_own:
    when: EIslope(0) + C_error < 0 < EIslope(L) + C_error
    solve: EIslope(x_own) + C_error = 0
    between: [0, L]
    unit: m
    quiet: true
  x_max:
    say: >
      The deflection is greatest where the slope $v'$ is zero. The slope changes sign {if x_max < min(a_1, a_2)}to the
      left of the loads, where both brackets are empty{elif x_max > max(a_1, a_2)}to the right of the loads, where
      both brackets count{else}between the loads, where only one bracket counts{end}
    solve: EIslope(x_max) = 0
    between: [0, L]
    also: x_own
    unit: m
  EIv_max: {say: Put the position of zero slope into the equation for $v$, is: EIv(x_max), unit: kN*m^3}
  y_max:
    say: Change the sign and divide by $EI$ for the greatest downward deflection
    is: -EIv_max / EI
    also: -(EIv_max + C_error * x_max) / EI
    unit: mm
solution_figures:
  beam: {<<: *beam, EI: E * I, diagrams: [moment, deflection]}
ask:
  y_1: {prompt: the deflection at C, marks: 5, positive: down}
  y_2: {prompt: the deflection at D, marks: 1.5, positive: down}
  x_max: {prompt: the distance from A to the section of greatest deflection, marks: 2}
  y_max: {prompt: the greatest deflection, marks: 1.5, positive: down}
slips:
  negative-brackets-kept:
    instead: {EIv: R_A * x**3 / 6 - W_1 * (x - a_1)**3 / 6 - W_2 * (x - a_2)**3 / 6 + C_1 * x}
    hint: >
      A Macaulay bracket counts only while its content is positive. Drop the term of any load to the right of the
      section.
  greatest-at-midspan:
    instead: {x_max: L / 2}
    hint: The loading is not symmetrical, so the lowest point is not at midspan. Find where the slope is zero.
  own-load-alone:
    instead: {y_1: W_1 * a_1**2 * (L - a_1)**2 / (3 * L * EI), y_2: W_2 * a_2**2 * (L - a_2)**2 / (3 * L * EI)}
    hint: Each load deflects the whole beam, so the deflection under one load includes a share from the other.
examples:
  - given: {L: 6 m, W_1: 48 kN, a_1: 1 m, W_2: 40 kN, a_2: 3 m, E: 200 GPa, I: 85e6 mm^4}
    expect: {y_1: 9.0196 mm, y_2: 16.706 mm, y_max: 16.746 mm, x_max: 2.8718 m}
