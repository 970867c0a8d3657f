id: bending.rect-cantilever
title: Bending stress in a rectangular cantilever
level: 1
minutes: 7
draw:
  b: {range: [30, 75], step: 5, unit: mm}
  d: {range: [1.5 * b, 2.5 * b], step: 10, unit: mm}
  L: {range: [9 * d, 20 * d], step: 0.1, unit: m}
  W: {range: [1, 16], step: 0.5, unit: kN}
require: [50 MPa < sigma < 180 MPa, d != 2 * b] # At 2b, two slips give the same answers.
statement: >
  A steel cantilever is {L=} long and has a rectangular section {b=} wide and {d=} deep. It carries a downward load of
  {W=} at its free end. Ignore its own weight.
figure:
  panels:
    - beam: {length: L, supports: {fixed: 0}, loads: {point: W, at: L}}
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
  M_max:
    say: The moment is hogging, and greatest at the wall, where the load has its longest lever arm
    figure: {beam: {length: L, supports: {fixed: 0}, points: {A: 0, B: L}, loads: {point: W, at: L}, reactions: values}}
    is: W * L
    unit: kN*m
  sigma:
    say: The stress is greatest in the outermost fibres, at the section where the moment is greatest
    is: M_max / Z
    unit: MPa
solution_figures:
  - beam: {length: L, supports: {fixed: 0}, loads: {point: W, at: L}, diagrams: [shear, moment]}
  - section:
      {shape: rectangle, width: b, depth: d, axes: neutral,
       stress: {is: sigma * (2 * y / d - 1), title: "Bending stress\n(tension positive)"}}
ask:
  Z: {prompt: the section modulus}
  M_max: {prompt: the size of the greatest bending moment, marks: 2, magnitude: true}
  sigma: {prompt: the greatest bending stress, marks: 2, magnitude: true}
slips:
  sides-swapped:
    instead: {b: d, d: b}
    hint: It is the depth, at right angles to the neutral axis, that is squared in the section modulus.
  simple-span:
    instead: {M_max: W * L / 4}
    hint: $WL/4$ is for a simply supported span. In a cantilever, take the moment of the load about the wall.
  modulus-halved:
    instead: {Z: Z / 2}
    hint: The 12 belongs to $I = bd^3/12$. Dividing that by half the depth gives $Z = bd^2/6$.
us_edition:
  symbols: {Z: S}
examples:
  - given: {b: 40 mm, d: 60 mm, L: 2 m, W: 2 kN}
    expect: {Z: 24000 mm^3, M_max: 4 kN*m, sigma: 166.67 MPa}
