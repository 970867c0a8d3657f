id: axial.tapered-plate
title: Flat bar of tapering width
level: 2
minutes: 8
us_edition: true
draw:
  material: {table: metals}
  E: material.E
  b_2: {range: [25, 50], step: 5, unit: mm}
  b_1: {range: [2 * b_2, 4 * b_2], step: 10, unit: mm}
  t: {choose: [6, 8, 10, 12, 15], unit: mm}
  L: {range: [800, 1600], step: 100, unit: mm}
  P: {range: [15, 70], step: 5, unit: kN}
require: sigma_max < min(0.7 * material.strength, 250 MPa)
statement: >
  A flat {material.name} bar, {L} long and {t} thick, narrows evenly from a width of {b_1} to one of {b_2}. It carries
  an axial pull of {P}. Take {E=}.
figure:
  bar:
    segments: {length: L, width: [b_1, "{b_1} wide"], end_width: [b_2, "{b_2} wide"], note: "{t} thick"}
    pull: P
steps:
  free_body:
    say: >-
      Cut the bar, whose thickness is $t$, anywhere between the end widths $b_1$ and $b_2$. The force $N$ on the cut
      balances the pull $P$
    figure:
      bar:
        segments: {length: 1, width: b_1, end_width: b_2}
        pull: P
        cuts: [{at: 0.4, force: $N$}]
  sigma_max:
    say: Every section carries the same pull, so the stress is greatest at the narrow end
    is: P / (b_2 * t) if b_2 <= b_1 else P / (b_1 * t)
    unit: MPa
  width:
    say: The strain varies with the width, so write the width at a distance $x$ from the end where it is $b_1$
    show: 'b = b_1 - (b_1 - b_2)\frac{x}{L}'
  delta:
    say: A slice $dx$ stretches by $P\,dx/(Etb)$; add up the slices, changing the variable to $b$
    show: '\delta = \int_0^L \frac{P\,dx}{Etb} = \frac{PL}{Et(b_1 - b_2)}\int_{b_2}^{b_1} \frac{db}{b}'
    is: (P * L / (E * t * (b_1 - b_2))) * log(b_1 / b_2)
    unit: mm
ask:
  sigma_max: {prompt: the greatest normal stress, marks: 2, magnitude: true}
  delta: {prompt: the extension, marks: 3, magnitude: true}
slips:
  common-logarithm: {instead: {delta: delta / log(10)}, hint: The integral of $1/b$ is a natural logarithm.}
  mean-width:
    instead: {delta: 2 * P * L / (E * t * (b_1 + b_2))}
    hint: The mean width will not do. Integrate along the bar.
  wider-end: {instead: {sigma_max: P / (b_1 * t)}, hint: The stress is greatest where the area is least.}
examples:
  - given: {L: 800 mm, b_1: 100 mm, b_2: 40 mm, t: 10 mm, P: 50 kN, E: 200 GPa}
    expect: {sigma_max: 125 MPa, delta: 0.30543 mm}
