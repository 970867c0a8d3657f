id: bending.rect-safe-udl
title: Safe uniform load on a rectangular beam
level: 1
minutes: 7
draw:
  b: {range: [75, 250], step: 25, unit: mm}
  d: {range: [1.5 * b, "min(3 * b, 450 mm)"], step: 25, unit: mm}
  L: {range: [11 * d, 20 * d], step: 0.25, unit: m}
  sigma_allow: {range: [7, 12], step: 0.5, unit: MPa, us: psi}
statement: >
  A timber beam of rectangular section, {b=} wide and {d=} deep, is simply supported over a span of {L=} and is to
  carry a uniform load over the whole span. The bending stress must not exceed {sigma_allow=}.
figure:
  panels:
    - beam: {length: L, supports: {pin: 0, roller: L}, loads: {udl: [1, $w$]}}
    - size: [110, 130]
      section: {shape: rectangle, width: b, depth: d}
steps:
  Z:
    say: >
      Plane sections stay plane, so stress is proportional to distance from the neutral axis. Adding up its moment over
      the section gives the bending equation, $\sigma = My/I$. The section modulus is $I = bd^3/12$ divided by the
      distance $d/2$ to the outermost fibres
    is: b * d**2 / 6
    unit: mm^3
  M:
    say: The moment of resistance is the moment that brings the outermost fibres to the allowable stress
    is: sigma_allow * Z
    unit: kN*m
  w:
    say: >
      Each reaction is $wL/2$. A uniform load causes its greatest moment at midspan, and this may just equal the moment
      of resistance
    figure:
      beam:
        {length: L, supports: {pin: 0, roller: L}, points: {A: 0, B: L}, loads: {udl: [1, $w$]}, reactions: names,
         cut: {at: [L / 2, $L/2$]}}
    from: M = w * L**2 / 8
    is: 8 * M / L**2
    unit: kN/m
solution_figures:
  - beam:
      {length: L, supports: {pin: 0, roller: L}, loads: {udl: w},
       points: {A: 0, B: L}, reactions: values, diagrams: [shear, moment]}
  - section:
      {shape: rectangle, width: b, depth: d, axes: neutral,
       stress: {is: sigma_allow * (1 - 2 * y / d), us: psi, title: "Bending stress\n(tension positive)"}}
ask:
  Z: {prompt: the section modulus}
  w: {prompt: "the greatest uniform load $w$ per unit length, including the beam's own weight", marks: 3}
slips:
  sides-swapped:
    instead: {b: d, d: b}
    hint: It is the depth, at right angles to the neutral axis, that is squared in the section modulus.
  load-as-point:
    instead: {w: w / 2}
    hint: The load on each half of the span opposes the moment of the reaction, which leaves $wL^2/8$ at midspan.
  total-load:
    instead: {w: w * L / 1 m}
    hint: That is the whole load on the beam. Divide by the span for the load per unit length.
us_edition:
  symbols: {Z: S}
  replace:
    A timber beam of rectangular section,: A timber beam of nominal size {size.name}, dressed to
  draw:
    size: {table: lumber, where: size.b > 2 in and 1.3 * size.b < size.d < 3.5 * size.b, other: {name: unlisted}}
    b: {is: size.b, unit: in}
    d: {is: size.d, unit: in}
examples:
  - given: {b: 300 mm, d: 200 mm, L: 8 m, sigma_allow: 120 N/mm^2}
    expect: {Z: 2e6 mm^3, w: 30 kN/m}
