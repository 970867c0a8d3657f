id: energy.reciprocal-couple
title: Deflection under an end couple, by the reciprocal theorem
level: 1
minutes: 5
draw:
  P: {range: [10, 80], step: 5, unit: kN}
  theta_A: {range: [0.002, 0.012], step: 0.0005, unit: rad}
  M: {range: [0.4 m * P, 2.5 m * P], step: 5, unit: kN*m}
valid: P != 0
statement: >
  A linearly elastic beam AB is simply supported at its ends. A downward load of {P=} at midspan, C, turns the end A
  clockwise through {theta_A=}. This load is taken off, and a clockwise couple of {M=} is applied at A instead.
figure:
  layout: column
  panels:
    - beam:
        length: 1
        supports: {pin: 0, roller: 1}
        points: {A: 0, B: 1, C: 0.5}
        loads: {point: P, at: 0.5}
        deflected: true
      caption: First loading, in which A turns through {theta_A=}
    - beam:
        length: 1
        supports: {pin: 0, roller: 1}
        points: {A: 0, B: 1, C: 0.5}
        loads: {couple: M, at: 0}
        deflected: true
      caption: Second loading, in which C deflects by $\delta_C$
steps:
  W_21:
    say: >
      Find the work that the couple of the second loading would do in turning through the rotation caused by the first
    is: M * theta_A
    unit: J
  delta_C:
    say: >
      By the reciprocal theorem, the load of the first loading would do the same work in moving through the deflection
      caused by the second. Neither the span nor $EI$ is needed
    from: P * delta_C = M * theta_A
    is: W_21 / P
    unit: mm
ask:
  delta_C: {prompt: the deflection at C that the couple causes, marks: 3, positive: down}
slips:
  half-on-one-side:
    instead: {delta_C: delta_C / 2}
    hint: >
      Each side of the reciprocal theorem is a full load times a displacement that the other loading causes. Neither
      is halved.
  ratio-inverted:
    instead: {delta_C: P * theta_A * 1 m * 1 m / M}
    hint: >
      Pair each load with the displacement along it, the force with the deflection and the couple with the rotation.
      Check your units.
examples:
  - given: {P: 40 kN, theta_A: 0.005 rad, M: 30 kN*m}
    expect: {delta_C: 3.75 mm}
