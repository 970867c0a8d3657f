id: sections.notched-rectangle
title: Second moment about the base of a notched rectangle
level: 3
minutes: 14
us_edition: true
draw:
  b: {range: [60, 240], step: 10, unit: mm}
  h: {range: [0.8 * b, 1.6 * b], step: 5, unit: mm}
  r_top: {range: [b / 4, 0.45 * b], step: 5, unit: mm}
  r_base: {range: [0.32 * b, 0.45 * b], step: 5, unit: mm, absent: 0.15}
valid: [r_top + r_base < h, 2 * r_top <= b, 2 * r_base <= b]
require: r_top + r_base <= 0.8 * h
statement: >
  A rectangular lamina is {b=} wide and {h=} high. {if r_top > 0}A semicircle of radius {r_top=}, centred on the middle
  of the top edge, is cut from it. {end}{if r_base > 0}A semicircle of radius {r_base=}, centred on the middle of the
  base, is {if r_top > 0}also {end}cut from it. {end}The axis $x\text{–}x$ lies along the base.
figure:
  alt: A rectangle {b} by {h}, notched as stated, with the axis $x$–$x$ along its base.
  draw:
    - section:
        axes: x
        axes_at: [b / 2, 0]
        pieces:
          - rect: [[0, 0], [b, h]]
          - {circle: [b / 2, h], radius: r_top, from: 180 deg, to: 360 deg, cut: true, when: r_top > 0}
          - {circle: [b / 2, 0], radius: r_base, from: 0, to: 180 deg, cut: true, when: r_base > 0}
    - radius: {at: [b / 2, h], value: r_top, angle: -120 deg}
    - radius: {at: [b / 2, 0], value: r_base, angle: 60 deg}
    - dimension: {from: [0, 0], to: [b, 0], label: "{b}"}
    - dimension: {from: [0, 0], to: [0, h], label: "{h}", side: left}
steps:
  I_1:
    say: Start with the whole rectangle, and move its second moment from its centroid to the base
    is: b * h**3 / 12 + b * h * (h / 2)**2
    unit: mm^4
  I_2:
    when: r_base > 0
    say: The lower notch has its diameter on the base, so it has half a circle's second moment about a diameter
    is: pi * r_base**4 / 8
    unit: mm^4
  A_3:
    when: r_top > 0
    say: The {if r_base > 0}upper {end}notch lies away from the base, so the parallel-axis theorem will need its area
    is: pi * r_top**2 / 2
    unit: mm^2
  e:
    when: r_top > 0
    say: Its centroid lies below its diameter, which is on the top edge
    is: 4 * r_top / (3 * pi)
    unit: mm
  I_G:
    when: r_top > 0
    say: The theorem works only to or from a centroid, so first go from the notch's diameter to its centroid
    is: pi * r_top**4 / 8 - A_3 * e**2
    unit: mm^4
  I_3: {when: r_top > 0, say: Then go from its centroid to the base, is: I_G + A_3 * (h - e)**2, unit: mm^4}
  I_base:
    say: Every second moment is now about the base, so what is cut out can be subtracted
    is: I_1 - I_2 - I_3
    unit: mm^4
ask:
  I_base: {prompt: 'the second moment of area of the lamina about $x\text{–}x$', marks: 7}
slips:
  about-the-centroid:
    when: I_1 / 4 > I_2 + I_3 # No student hands in a negative second moment.
    instead: {I_1: I_1 / 4}
    hint: $bh^3/12$ is about the rectangle's own centroid. Every piece must be taken about the base.
  from-the-diameter:
    when: r_top > 0 and I_1 > I_2 + pi * r_top**4 / 8 + A_3 * h**2
    instead: {I_3: pi * r_top**4 / 8 + A_3 * h**2}
    hint: The parallel-axis theorem starts from a piece's own centroid, and a semicircle's is not on its diameter.
  notches-added: {instead: {I_base: I_1 + I_2 + I_3}, hint: "A notch removes area, so its second moment is subtracted."}
  lower-notch-ignored:
    when: r_base > 0
    instead: {I_2: 0 * I_2}
    hint: The lower notch is close to the axis, but its second moment is not zero.
examples:
  - given: {b: 2 cm, h: 2.5 cm, r_top: 1 cm, r_base: 0 cm}
    expect: {I_base: 3.5398 cm^4}
