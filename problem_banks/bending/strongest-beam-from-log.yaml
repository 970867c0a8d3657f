id: bending.strongest-beam-from-log
title: Strongest rectangular beam from a round log
level: 2
minutes: 10
draw:
  D: {range: [200, 800], step: 1, unit: mm}
statement: >
  A beam of rectangular section is to be sawn from a round log of diameter {D=}, so as to have the greatest possible
  strength in bending.
figure:
  alt: A rectangle of width $b$ and depth $d$, with its corners on a circle of diameter {D}.
  size: [160, 160]
  caption: The rectangle is not to scale
  draw:
    - circle: {radius: 1, fill: white}
    - rect: {from: [-0.66, -0.75], to: [0.66, 0.75], fill: light}
    - diameter: {value: [2, "Ø{D}"], angle: 48.6 deg}
    - dimension: {from: [-0.66, -0.75], to: [0.66, -0.75], label: $b$}
    - dimension: {from: [-0.66, -0.75], to: [-0.66, 0.75], label: $d$, side: left}
steps:
  modulus:
    say: >-
      Bending strength is proportional to the section modulus, and the corners lie on the circle, so $d^2 = D^2 - b^2$
    show: ['Z = \frac{bd^2}{6} = \frac{b(D^2 - b^2)}{6}']
  b:
    say: The modulus is zero at both extremes of width, so it is greatest where its derivative is zero
    show: ['\frac{dZ}{db} = \frac{D^2 - 3b^2}{6} = 0']
    is: D / sqrt(3)
    unit: mm
  d: {say: The diagonal of the rectangle is a diameter of the log, is: sqrt(D**2 - b**2), unit: mm, also: [sqrt(2) * b]}
  Z: {say: These sizes give the greatest section modulus, is: b * d**2 / 6, unit: mm^3}
solution_figures:
  size: [240, 130]
  plot:
    from: 0
    to: D
    x: $b$
    y: $Z$
    curves: {is: x * (D**2 - x**2) / 6}
    marks: [{at: [b, Z], x: "{b}", y: "{Z}"}]
ask:
  b: {prompt: the width $b$ of the strongest beam, marks: 4}
  d: {prompt: the depth $d$ of the strongest beam}
slips:
  stiffest:
    instead: {b: D / 2}
    hint: The greatest second moment gives the stiffest beam. For the strongest, make the section modulus greatest.
  square:
    instead: {b: D / sqrt(2)}
    hint: The square has the most area, but depth counts for more than width in bending.
us_edition:
  symbols: {Z: S}
examples:
  - given: {D: 300 mm}
    expect: {b: 173.21 mm, d: 244.95 mm}
