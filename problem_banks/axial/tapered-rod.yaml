id: axial.tapered-rod
title: Evenly tapered round rod
level: 2
minutes: 8
us_edition: true
draw:
  material: {table: metals}
  E: material.E
  D_2: {range: [15, 30], step: 5, unit: mm}
  D_1: {range: [1.5 * D_2, 3 * D_2], step: 5, unit: mm}
  L: {range: [450, 1200], step: 50, unit: mm}
  P: {range: [10, 70], step: 2, unit: kN}
require: sigma_max < min(0.7 * material.strength, 250 MPa)
statement: >
  A solid round {material.name} rod, {L} long, tapers evenly from a diameter of {D_1} to one of {D_2}. It carries an
  axial pull of {P}. Take {E=}.
figure:
  bar: {segments: {length: L, diameter: D_1, end_diameter: D_2}, pull: P}
steps:
  free_body:
    say: >-
      Cut the rod anywhere between the end diameters $D_1$ and $D_2$. The force $N$ on the cut balances the pull $P$
    figure:
      bar:
        segments: {length: 1, diameter: D_1, end_diameter: D_2}
        pull: P
        cuts: [{at: 0.4, force: $N$}]
  sigma_max:
    say: Every section carries the same pull, so the stress is greatest at the smaller end
    is: 4 * P / (pi * D_2**2) if D_2 <= D_1 else 4 * P / (pi * D_1**2)
    unit: MPa
  diameter:
    say: The strain varies with the diameter, so write the diameter at a distance $x$ from the end where it is $D_1$
    show: 'D = D_1 - (D_1 - D_2)\frac{x}{L}'
  delta:
    say: A slice $dx$ stretches by $P\,dx/(AE)$; add up the slices, changing the variable to $D$
    show:
      - '\delta = \int_0^L \frac{4P\,dx}{\pi ED^2}'
      - '= \frac{4PL}{\pi E(D_1 - D_2)}\left(\frac{1}{D_2} - \frac{1}{D_1}\right)'
    is: 4 * P * L / (pi * E * D_1 * D_2)
    unit: mm
ask:
  sigma_max: {prompt: the greatest normal stress, marks: 2, magnitude: true}
  delta: {prompt: the extension, marks: 3, magnitude: true}
slips:
  mean-diameter:
    instead: {delta: 16 * P * L / (pi * E * (D_1 + D_2)**2)}
    hint: The mean diameter will not do. Integrate along the rod.
  larger-end: {instead: {sigma_max: 4 * P / (pi * D_1**2)}, hint: The stress is greatest where the area is least.}
  four-dropped: {instead: {delta: delta / 4}, hint: The area of a circle is $\pi D^2/4$.}
examples:
  - given: {L: 500 mm, D_1: 40 mm, D_2: 20 mm, P: 30 kN, E: 200 GPa}
    expect: {sigma_max: 95.493 MPa, delta: 0.11937 mm}
