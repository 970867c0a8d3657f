id: bending.rect-design-for-moment
title: Sizing a rectangular beam for a given moment
level: 1
minutes: 7
draw:
  M: {range: [4, 40], step: 0.5, unit: kN*m}
  k: {choose: [1.5, 1.75, 2, 2.25, 2.5, 3]}
  sigma_allow: {range: [7, 12], step: 0.5, unit: MPa, us: psi}
statement: >
  A timber beam of rectangular section, with a ratio of depth to width of {k=}, is to resist a
  sagging bending moment of {M=}. The bending stress must not exceed {sigma_allow=}.
figure:
  section: {shape: rectangle, width: [1, $b$], depth: [k, "$d$ = {k}$b$"]}
steps:
  Z:
    say: >
      Plane sections stay plane, so stress is proportional to distance from the neutral axis. Adding up its moment over
      the section gives the bending equation, $\sigma = My/I$. The smallest section just reaches the allowable stress,
      which fixes the section modulus needed
    is: M / sigma_allow
    unit: mm^3
  b:
    say: Put $d = kb$ into a rectangle's modulus $bd^2/6$, which leaves the width as the only unknown
    from: Z = b * (k * b)**2 / 6
    is: (6 * Z / k**2)**(1 / 3)
    unit: mm
  d: {say: The depth follows from the given proportions, is: k * b, unit: mm}
solution_figures:
  section:
    {shape: rectangle, width: b, depth: d, axes: neutral,
     stress: {is: sigma_allow * (1 - 2 * y / d), us: psi, title: "Bending stress\n(tension positive)"}}
ask:
  b: {prompt: "the least width $b$, not rounded to a stock size", marks: 3}
  d: {prompt: the depth $d$ of that smallest section}
slips:
  ratio-not-squared:
    instead: {b: (6 * Z / k)**(1 / 3)}
    hint: The depth $kb$ is squared in the section modulus, so $k$ is squared too.
  ratio-inverted:
    instead: {k: 1 / k}
    hint: It is the depth that is the given multiple of the width, so $d = kb$.
  modulus-halved:
    instead: {Z: 2 * Z}
    hint: The 12 belongs to $I = bd^3/12$. Dividing that by half the depth gives $Z = bd^2/6$.
us_edition:
  symbols: {Z: S}
examples:
  - given: {M: 5 kN*m, k: 2.0, sigma_allow: 60 N/cm^2}
    expect: {b: 232.08 mm, d: 464.16 mm}
