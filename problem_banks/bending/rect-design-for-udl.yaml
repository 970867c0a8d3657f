id: bending.rect-design-for-udl
title: Sizing a rectangular beam for a partial uniform load
level: 2
minutes: 14
draw:
  L: {range: [4, 8], step: 0.5, unit: m}
  a: {range: [0.45 * L, 0.8 * L], step: 0.5, unit: m}
  w: {range: [3, 12], step: 1, unit: kN/m}
  k: {choose: [1.5, 1.75, 2, 2.5, 3]}
  sigma_allow: {range: [7, 12], step: 0.5, unit: MPa, us: psi}
valid: a <= L
require: L / 22 < d < L / 8
statement: >
  A timber beam is simply supported over a span of {L=}. It carries a uniform load of {w=} over {if a < L}a length of
  {a=}, starting at the left support{else}the whole span{end}. Its section is to be a rectangle
  with a ratio of depth to width of {k=}, and the bending stress must not exceed {sigma_allow=}.
  Ignore the weight of the beam.
figure:
  panels:
    - beam: {length: L, supports: {pin: 0, roller: L}, loads: {udl: w, to: a}}
    - size: [110, 130]
      section: {shape: rectangle, width: [1, $b$], depth: [k, "$d$ = {k}$b$"]}
steps:
  R_A:
    say: Take moments about the right support B, with the whole load acting at the middle of its length
    figure:
      beam:
        {length: L, supports: {pin: 0, roller: L}, points: {A: 0, B: L}, loads: {udl: w, to: a}, reactions: names}
    from: R_A * L = w * a * (L - a / 2)
    is: w * a * (L - a / 2) / L
    unit: kN
  x:
    say: The moment is greatest where the shear force is zero, which is where the load from A has used up the reaction
    is: R_A / w
    unit: m
  M_max:
    say: Cut the beam there, and take moments of the reaction and the load to the left of the cut
    figure:
      beam:
        {length: L, supports: {pin: 0, roller: L}, points: {A: 0, B: L}, loads: {udl: w, to: a}, reactions: names,
         cut: {at: [x, $x$]}}
    is: R_A * x - w * x**2 / 2
    unit: kN*m
  Z:
    say: >
      Plane sections stay plane, so stress is proportional to distance from the neutral axis. Adding up its moment over
      the section gives the bending equation, $\sigma = My/I$. The smallest section just reaches the allowable stress,
      which fixes the section modulus needed
    is: M_max / sigma_allow
    unit: mm^3
  b:
    say: Put $d = kb$ into a rectangle's modulus $bd^2/6$, which leaves the width as the only unknown
    from: Z = b * (k * b)**2 / 6
    is: (6 * Z / k**2)**(1 / 3)
    unit: mm
  d: {say: The depth follows from the given proportions, is: k * b, unit: mm}
solution_figures:
  - beam:
      {length: L, supports: {pin: 0, roller: L}, loads: {udl: w, to: a},
       points: {A: 0, B: L}, reactions: values, diagrams: [shear, moment]}
  - section:
      {shape: rectangle, width: b, depth: d, axes: neutral,
       stress: {is: sigma_allow * (1 - 2 * y / d), us: psi, title: "Bending stress\n(tension positive)"}}
ask:
  M_max: {prompt: the greatest bending moment, marks: 3, magnitude: true}
  b: {prompt: "the least width $b$, not rounded to a stock size", marks: 3}
  d: {prompt: the depth $d$ of that smallest section}
slips:
  whole-span:
    instead: {M_max: w * L**2 / 8}
    hint: $wL^2/8$ needs the whole span to be loaded. Find the reactions, then the point of zero shear force.
  end-of-load:
    instead: {x: a}
    hint: The moment is greatest where the shear force is zero, which is before the end of the load.
  ratio-inverted:
    instead: {k: 1 / k}
    hint: It is the depth that is the given multiple of the width, so $d = kb$.
us_edition:
  symbols: {Z: S}
examples:
  - given: {L: 8 m, w: 6 kN/m, a: 4 m, k: 0.5, sigma_allow: 40 MPa}
    expect: {M_max: 27 kN*m, b: 253.03 mm, d: 126.51 mm}
