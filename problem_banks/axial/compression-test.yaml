id: axial.compression-test
title: E and Poisson's ratio from a compressed block
level: 1
minutes: 8
us_edition: true
draw:
  material: {table: metals}
  b: {range: [40, 60], step: 5, unit: mm}
  t: {range: [40, 50], step: 5, unit: mm}
  L: {range: [150, 300], step: 25, unit: mm}
  P: {range: [150, 450], step: 25, unit: kN}
  batch: {range: [0.95, 1.05], step: 0.01, hidden: true}  # No sample has quite the handbook modulus.
  delta_L: {is: batch * P * L / (b * t * material.E), unit: mm, figures: 3}
  delta_b: {is: material.nu * P / (t * material.E), unit: mm, figures: 3}
require: P / (b * t) < 0.7 * material.strength
statement: >
  A short metal bar, {b} wide, {t} deep and {L} long, is compressed elastically along its length by {P}. It shortens by
  {delta_L}, and its width grows by {delta_b}.
steps:
  free_body:
    say: >-
      Cut the bar. The thrust $N$ on the cut balances the load $P$. Write $\delta_L$ and $\delta_b$ for the
      sizes of the changes in the length $L$ and the width $b$
    figure:
      bar:
        segments: {length: 1}
        push: P
        cuts: [{at: 0.4, force: $N$, inward: true}]
  sigma: {say: "The load acts on the end face, whose sides are the width and the depth", is: P / (b * t), unit: MPa}
  epsilon: {say: The strain along the bar is its shortening over its original length, is: delta_L / L}
  E: {say: "The bar is elastic, so Young's modulus is stress over strain", is: sigma / epsilon, unit: GPa}
  epsilon_b: {say: The lateral strain is the growth in width over the original width, is: delta_b / b}
  nu:
    say: Poisson's ratio compares the sizes of the lateral and lengthwise strains
    is: epsilon_b / epsilon
    also: epsilon_b * E / sigma
ask:
  E: {prompt: Young's modulus, marks: 3}
  nu: {prompt: Poisson's ratio, marks: 2}
slips:
  ratio-of-changes:
    instead: {nu: delta_b / delta_L}
    hint: Poisson's ratio compares strains. Divide each change by its own original size first.
  inverted: {instead: {nu: 1 / nu}, hint: "The lateral strain goes on top, so Poisson's ratio is less than one half."}
examples:
  - given: {L: 30 cm, b: 4 cm, t: 4 cm, P: 400 kN, delta_L: 0.075 cm, delta_b: 0.0036 cm}
    expect: {E: 100 GPa, nu: 0.36}
