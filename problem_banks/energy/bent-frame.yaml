id: energy.bent-frame
title: Tip deflections of an L-shaped frame, by Castigliano's theorem
level: 3
minutes: 20
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  h: {range: [2, 4], step: 0.25, unit: m}
  a: {range: [0.4 * h, 0.8 * h], step: 0.25, unit: m}
  P: {range: [2, 15], step: 0.5, unit: kN}
  H: {range: [0.15 * P, 0.6 * P], step: 0.5, unit: kN, absent: 0.4}
  height_over_sway: {range: [150, 350], step: 10, hidden: true}
  I: {is: (P * a * h / 2 + H * h**2 / 3) * height_over_sway / E, unit: mm^4, figures: 2}
valid: E > 0 and I > 0
statement: >
  A bent bar ABC has an upright leg AB of height {h=}, built in at its foot A. A level arm BC of length {a=} reaches to
  the right from a rigid corner at B. The tip C carries a downward force {P=}{if H != 0} and a force {H=} to the
  right{end}. Take {E=} and {I=} throughout. Use Castigliano's theorem or the unit-load method, with the strain energy
  of bending only, and ignore the bar's weight.
figure:
  alt: A post AB, {h} high and built in at A, has an arm BC {a} long to the right, loaded at C.
  size: [190, 190]
  points: {A: [0, 0], B: [0, h], C: [a, h]}
  draw:
    - line: {through: [A, B, C], stroke: thick}
    - fixed: A
    - force: {at: C, value: P}
    - force: {at: C, value: H, angle: 0}
    - point: {at: A, mark: none, side: above-right}
    - point: {at: B, mark: none, side: below-right}
    - point: {at: C, side: above-right}
    - dimension: {from: A, to: B, label: "{h}", side: left}
    - dimension: {from: B, to: C, label: "{a}", side: above}
steps:
  moments:
    say: >
      {if H == 0}No force acts sideways at C, so add a dummy force $H$ there, and set it to zero after differentiating.
      {end}Cut the arm at $x$ from C, and the leg at $z$ below B. Take moments about each cut for the piece that holds C
    figure:
      alt: Two pieces cut from the tip, one within the arm and one reaching into the leg, each with a moment on its cut.
      panels:
        - size: [80, 60]
          draw:
            - line: {through: [[0, 0], [1, 0]], stroke: thick}
            - force: {at: [1, 0], value: [1, $P$]}
            - force: {at: [1, 0], value: [1, $H$], angle: 0}
            - moment: {at: [0, 0], value: [1, '$M_{BC}$'], anticlockwise: true, side: left, radius: 11}
            - dimension: {from: [0, 0], to: [1, 0], label: $x$, side: above}
          caption: Forces on the cuts are not drawn
        - size: [110, 100]
          draw:
            - line: {through: [[0, -0.6 * h], [0, 0], [a, 0]], stroke: thick}
            - force: {at: [a, 0], value: [1, $P$]}
            - force: {at: [a, 0], value: [1, $H$], angle: 0}
            - moment: {at: [0, -0.6 * h], value: [1, '$M_{AB}$'], anticlockwise: true, side: below, radius: 11}
            - dimension: {from: [0, 0], to: [a, 0], label: $a$, side: above}
            - dimension: {from: [0, -0.6 * h], to: [0, 0], label: $z$, side: left}
    show: ['M_{BC} = P x', 'M_{AB} = P a + H z']
  EI: {say: The flexural rigidity, is: E * I, unit: kN*m^2}
  v_BC:
    say: >
      The strain energy is $U = \int M^2/(2EI) \, ds$ along the bar, and C goes down by $\partial U/\partial P$. In the
      arm $\partial M/\partial P = x$, so its share is
    show: \frac{1}{EI} \int_0^a P x \cdot x \, dx
    is: P * a**3 / (3 * EI)
    unit: mm
  v_AB:
    say: In the leg $\partial M/\partial P = a$
    show: \frac{1}{EI} \int_0^h (P a + H z) \, a \, dz
    is: (P * a**2 * h + H * a * h**2 / 2) / EI
    unit: mm
  v_C: {say: Add the two shares, is: v_BC + v_AB, unit: mm}
  u_C:
    say: >
      C moves to the right by $\partial U/\partial H$. Only the leg's moment holds $H$, with
      $\partial M/\partial H = z$
    show: \frac{1}{EI} \int_0^h (P a + H z) \, z \, dz
    is: (P * a * h**2 / 2 + H * h**3 / 3) / EI
    unit: mm
ask:
  v_C: {prompt: the vertical deflection of C, marks: 4, positive: down}
  u_C: {prompt: the horizontal deflection of C, marks: 4, positive: right}
slips:
  leg-taken-as-rigid:
    instead: {v_C: v_BC}
    hint: The leg bends too, and its rotation at B swings the arm down.
  arm-left-out: {instead: {v_C: v_AB}, hint: Integrate over the arm as well as the leg.}
  no-cross-term:
    when: H != 0
    instead: {v_AB: P * a**2 * h / EI, u_C: H * h**3 / (3 * EI)}
    hint: Both forces bend the leg, so each moves C in both directions.
examples:
  - given: {E: 200 GPa, I: 5e7 mm^4, h: 3 m, a: 2 m, P: 8 kN, H: 3 kN}
    expect: {v_C: 14.4333 mm, u_C: 9.9 mm}
  - given: {E: 210 GPa, h: 4 m, a: 2.25 m, P: 15 kN, H: 8.5 kN, I: 1.5e8 mm^4}
    expect: {v_C: 16.308 mm, u_C: 14.328 mm}
  - given: {E: 30000 ksi, h: 13 ft, a: 7 ft, P: 0.7 kip, H: 0 kip, I: 26 in^4}
    expect: {v_C: 1.16514 in, u_C: 0.91728 in}
