id: deflection.part-udl-ei
title: Uniform load on part of a span, in terms of EI
level: 3
minutes: 22
draw:
  L: {range: [6, 12], step: 0.5, unit: m}
  w: {range: [2, 30], step: 1, unit: kN/m}
  a: {range: [0.1 * L, 0.45 * L], step: 0.5, unit: m, absent: 0.15}
  c: {range: [0.27 * L, 0.82 * L - a], step: 0.5, unit: m}
valid: a >= 0 and c > 0 and a + c <= L
statement: >
  A uniform beam AB is simply supported at its ends over a span of {L=}. A downward uniform load of {w=} starts
  {if a == 0}at A{else}{a=} from A{end} and covers a length of {c=}. Ignore the weight of the beam, and use Macaulay's
  method. The flexural rigidity $EI$ is not known, so give each answer multiplied by $EI$, with slopes in radians.
figure:
  beam: &beam
    length: L
    supports: {pin: 0, roller: L}
    points: {A: 0, B: L}
    loads: {udl: w, from: a, to: a + c}
steps:
  b: {say: The distance from A to the end of the load, is: a + c, unit: m}
  R_A:
    say: Take moments about B. The resultant $wc$ acts at the middle of the loaded length
    figure: {beam: {<<: *beam, reactions: names}}
    from: R_A * L = w * c * (L - a - c / 2)
    is: w * c * (L - a - c / 2) / L
    unit: kN
  R_B:
    say: The upward and downward forces on the beam balance
    is: w * c - R_A
    unit: kN
  w_up:
    symbol: w_{\text{up}}
    say: >
      A Macaulay term runs on to the end of the beam. So carry the load on to B, and cancel the extra with an equal
      upward load that starts at $x = b$
    is: w
    unit: kN/m
  integration:
    say: >
      The curvature of a beam is $M/EI$, and for small slopes it is the second derivative of the displacement. Measure
      $x$ from A and the displacement $v$ upward, so that $EI\,v'' = M$. Write one moment equation for the whole span
      with Macaulay brackets, which count as zero while their content is negative. Integrate twice, keeping each
      bracket whole{if a == 0}. The load starts at A, so $a = 0${end}
    figure: {beam: {<<: *beam, reactions: names, cut: {at: [(a + c + L) / 2, $x$]}}}
    show:
      - >
        EI\,v'' = R_A x - \frac{w \langle x - a \rangle^2}{2} + \frac{w_{\text{up}} \langle x - b \rangle^2}{2}
      - >
        EI\,v' = \frac{R_A x^2}{2} - \frac{w \langle x - a \rangle^3}{6}
        + \frac{w_{\text{up}} \langle x - b \rangle^3}{6} + C_1
      - >
        EI\,v = \frac{R_A x^3}{6} - \frac{w \langle x - a \rangle^4}{24}
        + \frac{w_{\text{up}} \langle x - b \rangle^4}{24} + C_1 x + C_2
  C_1:
    say: >
      The beam cannot move at A, where $x = 0$, so $C_2 = 0$. Nor can it move at B, where $x = L$, and this fixes
      $C_1$
    is: (w * (L - a)**4 - w_up * mac(L - b)**4) / (24 * L) - R_A * L**2 / 6
    unit: kN*m^2
  x_m: {say: The distance from A to midspan, is: L / 2, unit: m}
  EIy_mid:
    say: >
      The downward deflection at midspan is $-v$ there, so change every sign. Leave out any bracket that is not
      positive
    is: -R_A * x_m**3 / 6 + w * mac(x_m - a)**4 / 24 - w_up * mac(x_m - b)**4 / 24 - C_1 * x_m
    unit: kN*m^3
  # The student's deflection shows which constant they found, so a wrong one is followed through.
  C_own:
    is: (w * mac(x_m - a)**4 / 24 - w_up * mac(x_m - b)**4 / 24 - R_A * x_m**3 / 6 - EIy_mid) / x_m
    unit: kN*m^2
    quiet: true
  EItheta_B:
    say: The slope at B is $v'$ at $x = L$
    is: R_A * L**2 / 2 - w * (L - a)**3 / 6 + w_up * mac(L - b)**3 / 6 + C_1
    also: R_A * L**2 / 2 - w * (L - a)**3 / 6 + w_up * mac(L - b)**3 / 6 + C_own
    unit: kN*m^2
solution_figures:
  beam: {<<: *beam, diagrams: [moment, deflection]}
ask:
  EIy_mid: {prompt: $EI$ times the deflection at midspan, marks: 7, positive: down}
  EItheta_B: {prompt: $EI$ times the magnitude of the slope at B, marks: 3, magnitude: true}
slips:
  cancelling-load-left-out:
    instead: {w_up: 0}
    hint: >
      A Macaulay term for a uniform load runs on to the end of the beam. Add an equal upward load from where the real
      one stops.
  load-as-resultant:
    instead:
      C_1: w * c * (L - a - c / 2)**3 / (6 * L) - R_A * L**2 / 6
      EIy_mid: -(R_A * x_m**3 / 6 - w * c * mac(x_m - a - c / 2)**3 / 6 + C_1 * x_m)
      EItheta_B: R_A * L**2 / 2 - w * c * (L - a - c / 2)**2 / 2 + C_1
    hint: The resultant serves only for the reactions. In the moment equation the load must stay distributed.
examples:
  - given: {L: 11 m, w: 2 kN/m, a: 4 m, c: 3 m}
    expect: {EIy_mid: 160.61 kN*m^3, EItheta_B: 44.25 kN*m^2}
