id: bending.rect-design-for-moment
title: Sizing a rectangular beam for a given moment
level: 1
minutes: 7
draw:
  M: {range: [4, 40], step: 0.5, unit: kN*m}
  k: {choose: [1.5, 1.75, 2, 2.5, 3]}
  sigma_allow: {range: [7, 12], step: 0.5, unit: MPa}
statement: >
  A rectangular timber beam, {k} times as deep as it is wide, is to resist a bending moment of {M}. Its stress must
  not exceed {sigma_allow}.
figure:
  section: {shape: rectangle, width: [1, $b$], depth: [k, "{k} $b$"]}
steps:
  Z: {say: "The section modulus needed", is: "M / sigma_allow", unit: mm^3}
  b: {say: "With $d = kb$ the modulus is $k^2b^3/6$", is: "(6 * Z / k**2)**(1 / 3)", unit: mm}
  d: {say: "The depth follows", is: "k * b", unit: mm}
ask:
  b: {prompt: "the least width, without rounding it", marks: 3}
  d: {prompt: "the depth of the smallest section", marks: 1}
slips:
  ratio-not-squared:
    instead: {b: (6 * Z / k)**(1 / 3)}
    hint: The depth is squared in the section modulus.
  ratio-inverted:
    instead: {k: 1 / k}
    hint: It is the depth that is the multiple of the width.
  modulus-halved:
    instead: {Z: 2 * Z}
    hint: The modulus of a rectangle is $bd^2/6$.
examples:
  - given: {M: 5 kN*m, k: 2.0, sigma_allow: 60 N/cm^2}
    expect: {b: 232.08 mm, d: 464.16 mm}
