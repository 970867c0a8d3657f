id: bending.rect-udl
title: Bending stress in a rectangular beam under a uniform load
level: 1
minutes: 7
draw:
  b: {range: [75, 250], step: 25, unit: mm}
  d: {range: [1.5 * b, "min(3 * b, 450 mm)"], step: 25, unit: mm}
  L: {range: [11 * d, 20 * d], step: 0.25, unit: m}
  w: {range: [1.5, 16], step: 0.5, unit: kN/m}
require: [5 MPa < sigma < 12 MPa, d != 2 * b] # At 2b, two slips give the same answers.
statement: >
  A timber beam of rectangular section, {b=} wide and {d=} deep, is simply supported over a span of {L=}. It carries a
  uniform load of {w=}, which includes its own weight, over the whole span.
figure:
  panels:
    - beam: {length: L, supports: {pin: 0, roller: L}, loads: {udl: w}}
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
  R_A: {say: "By symmetry, each support carries half of the load", is: w * L / 2, unit: kN}
  M_max:
    say: The moment is greatest at midspan, where the shear force is zero, so take moments of the left half about it
    figure:
      beam:
        {length: L, supports: {pin: 0, roller: L}, points: {A: 0, B: L}, loads: {udl: w}, reactions: names,
         cut: {at: [L / 2, $L/2$]}}
    from: M_max = R_A * (L / 2) - w * (L / 2) * (L / 4)
    is: w * L**2 / 8
    unit: kN*m
  sigma:
    say: The stress is greatest in the outermost fibres, at the section where the moment is greatest
    is: M_max / Z
    unit: MPa
    us: psi
solution_figures:
  - beam:
      {length: L, supports: {pin: 0, roller: L}, loads: {udl: w},
       points: {A: 0, B: L}, reactions: values, diagrams: [shear, moment]}
  - section:
      {shape: rectangle, width: b, depth: d, axes: neutral,
       stress: {is: sigma * (1 - 2 * y / d), us: psi, title: "Bending stress\n(tension positive)"}}
ask:
  Z: {prompt: the section modulus}
  M_max: {prompt: the greatest bending moment, marks: 2, magnitude: true}
  sigma: {prompt: the greatest bending stress, marks: 2, magnitude: true}
slips:
  sides-swapped:
    instead: {b: d, d: b}
    hint: It is the depth, at right angles to the neutral axis, that is squared in the section modulus.
  load-as-point:
    instead: {M_max: 2 * M_max}
    hint: The load on each half of the span opposes the moment of the reaction, which leaves $wL^2/8$ at midspan.
  modulus-halved:
    instead: {Z: Z / 2}
    hint: The 12 belongs to $I = bd^3/12$. Dividing that by half the depth gives $Z = bd^2/6$.
us_edition:
  symbols: {Z: S}
  replace:
    A timber beam of rectangular section,: A timber beam of nominal size {size.name}, dressed to
  draw:
    size: {table: lumber, where: size.b > 2 in and 1.3 * size.b < size.d < 3.5 * size.b, other: {name: unlisted}}
    b: {is: size.b, unit: in}
    d: {is: size.d, unit: in}
examples:
  - given: {b: 60 mm, d: 150 mm, L: 4 m, w: 4.5 kN/m}
    expect: {Z: 2.25e5 mm^3, M_max: 9 kN*m, sigma: 40 MPa}
