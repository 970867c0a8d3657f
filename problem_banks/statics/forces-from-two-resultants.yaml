id: statics.forces-from-two-resultants
title: Two forces from their resultants at two angles
level: 2
minutes: 10
draw:
  R_1: {range: [50, 500], step: 10, unit: N}
  theta: {choose: [30, 40, 45, 50, 60, 120, 130, 135, 140, 150], unit: deg}
  share: {range: [0.4, 0.85], step: 0.05, hidden: true}
  R_2: {is: R_1 * sqrt(1 + share * cos(theta)), unit: N, figures: 3}
valid: 0 <= (R_2**2 - R_1**2) / cos(theta) <= R_1**2
statement: >
  Two forces of fixed but unknown sizes act at a point. When they are at right angles their resultant is {R_1=}. When
  the angle between them is {theta=} their resultant is {R_2=}.
steps:
  square:
    say: Call the larger force $P$ and the smaller $Q$, and write the parallelogram law for each arrangement
    figure:
      panels:
        - caption: At right angles
          size: [170, 130]
          vectors: {forces: [{value: [P, $P$], angle: 0}, {value: [Q, $Q$], angle: 90 deg}], resultant: "{R_1=}"}
        - caption: With their directions {theta} apart
          size: [170, 130]
          vectors: {forces: [{value: [P, $P$], angle: 0}, {value: [Q, $Q$], angle: theta}], resultant: "{R_2=}"}
    from: [R_1**2 = P**2 + Q**2, R_2**2 = P**2 + Q**2 + 2 * P * Q * cos(theta)]
  K:
    say: Subtracting one resultant's square from the other's removes $P^2 + Q^2$ and leaves the product $K = 2PQ$
    is: (R_2**2 - R_1**2) / cos(theta)
    unit: N^2
  S:
    say: Adding $2PQ$ to $P^2 + Q^2$ makes a perfect square, whose root is the sum $S = P + Q$
    is: sqrt(R_1**2 + K)
    unit: N
  D: {say: Taking $2PQ$ away instead gives the difference $D = P - Q$, is: sqrt(R_1**2 - K), unit: N}
  P: {say: Adding the sum and the difference gives twice the larger force, is: (S + D) / 2, unit: N}
  Q:
    say: Subtracting them gives twice the smaller
    is: (S - D) / 2
    also: [sqrt(R_1**2 - P**2), K / (2 * P), S - P]
    unit: N
ask:
  P: {prompt: the larger force, marks: 4, magnitude: true}
  Q: {prompt: the smaller force, marks: 1, magnitude: true}
slips:
  two-dropped:
    when: 2 * K < R_1**2
    instead: {K: 2 * K}
    hint: The last term of the parallelogram law is $2PQ\cos\theta$. Keep the 2.
  not-halved:
    instead: {P: S + D, Q: S - D}
    hint: Adding $P + Q$ to $P - Q$ gives $2P$, not $P$.
examples:
  - given: {R_1: 3.1622777 N, R_2: 3.6055513 N, theta: 60 deg}
    expect: {P: 3 N, Q: 1 N}
