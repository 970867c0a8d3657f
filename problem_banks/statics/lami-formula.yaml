id: statics.lami-formula
kind: formula
title: Lami's theorem
level: 1
minutes: 5
symbols:
  F_1: [5, 50, kN]
  alpha: [100, 160, deg]
  beta: [95, 140, deg]
statement: >-
  Three coplanar forces {F_1}, {F_2} and $F_3$ hold a particle in equilibrium. The angle between {F_2} and $F_3$ is
  {alpha}, and the angle between $F_3$ and {F_1} is {beta}.
figure:
  alt: >-
    Three forces pull on a point. {alpha} is the angle between the second and third, and {beta} that between the third
    and first.
  size: [150, 150]
  draw:
    - line: {through: [[0, 0], [0, -1]], arrow: end}
    - line: {through: [[0, 0], {length: 1, angle: beta - 90 deg}], arrow: end}
    - line: {through: [[0, 0], {length: 1, angle: 270 deg - alpha}], arrow: end}
    - text: {at: [0, -1], label: $F_3$, side: below}
    - text: {at: {length: 1, angle: beta - 90 deg}, label: '{F_1}', side: right}
    - text: {at: {length: 1, angle: 270 deg - alpha}, label: '{F_2}', side: left}
    - angle: {from: -90 deg, to: beta - 90 deg, label: '{beta}', radius: 22}
    - angle: {from: 270 deg - alpha, to: 270 deg, label: '{alpha}', radius: 28}
derivation:
  - from: geometry
    say: >-
      Resolve at right angles to $F_3$, which then drops out. The other two forces lie on opposite sides of it, and
      their components are
    is:
      - N_1 = F_1 * sin(beta)
      - N_2 = F_2 * sin(alpha)
    marks: 1.5
  - from: equilibrium
    say: These balance. So each force is in proportion to the sine of the angle between the other two
    solve: N_2 = N_1
    gives: F_2 = F_1 * sin(beta) / sin(alpha)
    marks: 1.5
ask:
  F_2: {prompt: the size of the second force, unit: N}
agrees_with:
  - template: statics.two-chains
    symbols: {F_1: W, alpha: 180 deg - alpha_1 - alpha_2, beta: 90 deg + alpha_2}
    results: {F_2: T_1}
