id: beams.reactions-several-inclined-loads
title: Reactions under several inclined loads
level: 2
minutes: 12
draw:
  L: {range: [7, 10], step: 0.5, unit: m}
  W: {range: [10, 60], step: 5, unit: kN}
  a: {range: [0.1 * L, 0.2 * L], step: 0.5, unit: m}
  P1: {range: [10, 50], step: 5, unit: kN}
  a1: {range: [0.33 * L, 0.42 * L], step: 0.5, unit: m}
  theta1: {choose: [30, 40, 45, 50, 60, 70, 120, 130, 135], unit: deg}
  P2: {range: [10, 50], step: 5, unit: kN}
  a2: {range: [0.58 * L, 0.67 * L], step: 0.5, unit: m}
  theta2: {choose: [45, 50, 60, 70, 110, 120, 130, 135], unit: deg}
  P3: {range: [10, 50], step: 5, unit: kN, absent: 0.4}
  a3: {range: [0.82 * L, 0.92 * L], step: 0.5, unit: m, when: P3 > 0}
  theta3: {choose: [30, 45, 60, 70, 110, 120], unit: deg, when: P3 > 0}
valid:
  - W == 0 or 0 <= a <= L
  - P1 == 0 or (0 <= a1 <= L and 0 <= theta1 <= 180 deg)
  - P2 == 0 or (0 <= a2 <= L and 0 <= theta2 <= 180 deg)
  - P3 == 0 or (0 <= a3 <= L and 0 <= theta3 <= 180 deg)
require:
  - abs(H_A) > 0.1 * (P1 + P2 + P3)
  # The tails of two arrows that lean together need room for their labels.
  - a1 - a > 0.135 * L * (1 - cos(theta1))
  - a2 - a1 > 0.19 * L * (cos(theta1) - cos(theta2)) + 0.11 * L
  - P3 == 0 or a3 - a2 > 0.19 * L * (cos(theta2) - cos(theta3)) + 0.11 * L
statement: >
  A light horizontal beam AB, {L=} long, has a pin at its left end A and a roller on level ground at B. It carries
  {list}{if W != 0}a vertical load of {W=} at {a=} from A{end}{and} {if P1 != 0}a force of {P1=} at {a1=} from A
  (pushing {if theta1 == 90 deg}straight down{elif theta1 < 90 deg}down and to the left at {theta1}{else}down and to
  the right at {180 deg - theta1}{end}){end}{and} {if P2 != 0}a force of {P2=} at {a2=} from A (pushing
  {if theta2 == 90 deg}straight down{elif theta2 < 90 deg}down and to the left at {theta2}{else}down and to the right
  at {180 deg - theta2}{end}){end}{and} {if P3 != 0}a force of {P3=} at {a3=} from A (pushing
  {if theta3 == 90 deg}straight down{elif theta3 < 90 deg}down and to the left at {theta3}{else}down and to the right
  at {180 deg - theta3}{end}){end}{end}. The angles are measured from the beam, and every force acts on its axis.
figure:
  beam: &beam
    length: L
    supports: {pin: 0, roller: L}
    points:
      - {name: A, at: 0}
      - {name: B, at: L}
      - {name: C, at: a, when: W != 0 and 0 < a < a1}
      - {name: D, at: a1, when: P1 != 0 and 0 < a1 < L}
      - {name: E, at: a2, when: P2 != 0 and a1 < a2 < L}
      - {name: F, at: a3, when: P3 != 0 and a2 < a3 < L}
    loads:
      - {point: W, at: a}
      - {point: P1, at: a1, angle: theta1, towards: left, when: theta1 <= 90 deg}
      - {point: P1, at: a1, angle: 180 deg - theta1, towards: right, when: theta1 > 90 deg}
      - {point: P2, at: a2, angle: theta2, towards: left, when: theta2 <= 90 deg}
      - {point: P2, at: a2, angle: 180 deg - theta2, towards: right, when: theta2 > 90 deg}
      - {point: P3, at: a3, angle: theta3, towards: left, when: theta3 <= 90 deg}
      - {point: P3, at: a3, angle: 180 deg - theta3, towards: right, when: theta3 > 90 deg}
steps:
  Y_1: {when: P1 != 0, is: P1 * sin(theta1), unit: kN, quiet: true}
  Y_2: {when: P2 != 0, is: P2 * sin(theta2), unit: kN, quiet: true}
  Y_3: {when: P3 != 0, is: P3 * sin(theta3), unit: kN, quiet: true}
  X_1: {when: P1 != 0, is: P1 * cos(theta1), unit: kN, quiet: true}
  X_2: {when: P2 != 0, is: P2 * cos(theta2), unit: kN, quiet: true}
  X_3: {when: P3 != 0, is: P3 * cos(theta3), unit: kN, quiet: true}
  components:
    say: >
      Resolve each inclined force. With the angle $\theta$ of its line measured anticlockwise from AB, it pushes down
      with $Y = P \sin\theta$ and to the left with $X = P \cos\theta$. A negative $X$ is a push to the right
    table:
      head: [Force, $\theta$, $Y$ (down), $X$ (left)]
      rows:
        - ["{if P1 != 0}{P1=}{end}", "{theta1}", "{Y_1}", "{X_1}"]
        - ["{if P2 != 0}{P2=}{end}", "{theta2}", "{Y_2}", "{X_2}"]
        - ["{if P3 != 0}{P3=}{end}", "{theta3}", "{Y_3}", "{X_3}"]
  H_A:
    say: >
      Draw the beam as a free body. The roller cannot resist a horizontal force, so the pin alone balances the sum of
      the $X$ components. A positive result acts to the right
    figure: {beam: {<<: *beam, reactions: names}}
    is: X_1 + X_2 + X_3
    unit: kN
  R_B:
    say: Take moments about A. The horizontal components act along the beam, through A, and have no moment
    from: R_B * L = W * a + Y_1 * a1 + Y_2 * a2 + Y_3 * a3
    is: (W * a + Y_1 * a1 + Y_2 * a2 + Y_3 * a3) / L
    unit: kN
  R_A:
    say: The upward and downward forces on the beam balance
    is: W + Y_1 + Y_2 + Y_3 - R_B
    unit: kN
  F_A:
    say: The two components at the pin are at right angles, so they combine by Pythagoras' theorem
    is: sqrt(H_A**2 + R_A**2)
    unit: kN
solution_figures:
  beam: {<<: *beam, reactions: values}
  caption: The reactions as found
ask:
  H_A: {prompt: the horizontal reaction at A, marks: 2, positive: right}
  R_A: {prompt: the vertical reaction at A, marks: 2, positive: up}
  R_B: {prompt: the reaction at B, marks: 2, positive: up}
  F_A: {prompt: the size of the resultant reaction at A, marks: 1, magnitude: true}
slips:
  sine-and-cosine-exchanged:
    instead:
      Y_1: abs(right.X_1)
      Y_2: abs(right.X_2)
      Y_3: abs(right.X_3)
      X_1: right.Y_1 * sign(X_1)
      X_2: right.Y_2 * sign(X_2)
      X_3: right.Y_3 * sign(X_3)
    hint: >
      The angles are measured from the beam, so a component along the beam takes the cosine and one across it the
      sine.
  directions-ignored:
    when: abs(H_A) < abs(X_1) + abs(X_2) + abs(X_3)
    instead: {H_A: sign(H_A) * (abs(X_1) + abs(X_2) + abs(X_3))}
    hint: The horizontal components do not all point the same way. Give each its sign before adding them.
  whole-forces-in-moments:
    instead: {R_B: (W * a + P1 * a1 + P2 * a2 + P3 * a3) / L}
    hint: >
      A distance along the beam is the lever arm of a force's vertical component only. Resolve before taking moments.
examples:
  - given: {L: 5 m, W: 10 kN, a: 3 m, P1: 5 kN, a1: 4 m, theta1: 30 deg, P2: 0 kN, a2: 0 m, theta2: 90 deg, P3: 0 kN,
            a3: 0 m, theta3: 90 deg}
    expect: {H_A: 4.3301 kN, R_A: 4.5 kN, R_B: 8 kN, F_A: 6.245 kN}
  - given: {L: 170 cm, W: 50 N, a: 20 cm, P1: 20 N, a1: 60 cm, theta1: 60 deg, P2: 30 N, a2: 130 cm, theta2: 135 deg,
            P3: 15 N, a3: 170 cm, theta3: 100 deg}
    expect: {H_A: -0.013818 kN, R_A: 0.060316 kN, R_B: 0.042989 kN, F_A: 0.061879 kN}
