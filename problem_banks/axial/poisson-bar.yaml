id: axial.poisson-bar
title: Changes in all three dimensions of a pulled bar
level: 1
minutes: 8
us_edition: true
draw:
  material: {table: metals}
  E: material.E
  nu: material.nu
  L: {range: [1, 4], step: 0.5, unit: m}
  b: {range: [30, 60], step: 5, unit: mm}
  t: {choose: [10, 12, 15, 20, 25], unit: mm}
  P: {range: [20, 100], step: 5, unit: kN}
require: P / (b * t) < min(0.7 * material.strength, 250 MPa)
statement: >
  {material.name | A} bar, {L} long, {b} wide and {t} thick, carries a pull of {P} along its length. Take {E=} and
  {nu=}.
figure:
  block: {length: L, height: t, depth: b, x: P, axes: []}
steps:
  free_body:
    say: >-
      Cut the bar, whose width is $b$ and thickness $t$. The axial force $N$ on the cut balances the pull $P$
    figure:
      bar:
        segments: {length: 1}
        pull: P
        cuts: [{at: 0.4, force: $N$}]
  sigma: {say: "The pull acts on the end face, whose sides are the width and the thickness", is: P / (b * t), unit: MPa}
  epsilon: {say: Hooke's law gives the strain along the bar, is: sigma / E}
  delta_L: {say: This strain acts over the whole length, is: epsilon * L, unit: mm}
  delta_b:
    say: "Across the bar the strain is a contraction, $\\nu$ times the strain along it, acting over the width"
    is: nu * epsilon * b
    also: nu * delta_L * b / L
    unit: mm
  delta_t:
    say: The thickness has the same strain as the width, so it changes in proportion
    is: delta_b * t / b
    unit: mm
ask:
  delta_L: {prompt: the increase in length, marks: 2, magnitude: true}
  delta_b: {prompt: the decrease in width, marks: 2, magnitude: true}
  delta_t: {prompt: the decrease in thickness, magnitude: true}
slips:
  ratio-of-changes:
    instead: {delta_b: nu * delta_L, delta_t: nu * delta_L}
    hint: Poisson's ratio compares strains. Multiply the lateral strain by the lateral size.
  divided: {instead: {nu: 1 / nu}, hint: "The lateral strain is the smaller one, so multiply by Poisson's ratio."}
  ratio-left-out: {instead: {nu: 1}, hint: The lateral strain is only Poisson's ratio times the lengthwise strain.}
examples:
  - given: {L: 4 m, b: 30 mm, t: 20 mm, P: 30 kN, E: 2e5 N/mm^2, nu: 0.3}
    expect: {delta_L: 1 mm, delta_b: 0.00225 mm, delta_t: 0.0015 mm}
