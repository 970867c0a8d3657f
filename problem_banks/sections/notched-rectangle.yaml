id: sections.notched-rectangle
title: Second moment about the base of a rectangle with semicircular notches
level: 3
minutes: 14
draw:
  b: {range: [60, 160], step: 10, unit: mm}
  h: {range: [1.2 * b, 1.8 * b], step: 10, unit: mm}
  r_top: {range: [b / 4, 0.45 * b], step: 5, unit: mm, absent: 0.2}
  r_base: {range: [b / 4, 0.45 * b], step: 5, unit: mm, absent: 0.3}
valid: r_top + r_base < h
require: r_top > 0 or r_base > 0.4 * b
statement: >
  A rectangular lamina is {b} wide and {h} high.
  {if r_top > 0}A semicircle of radius {r_top} is cut from the middle of its top edge.{end}
  {if r_base > 0}A semicircle of radius {r_base} is cut from the middle of its base.{end}
figure:
  alt: A rectangle {b} by {h} with semicircular notches as stated.
  draw:
    - section:
        pieces:
          - rect: [[0, 0], [b, h]]
          - {circle: [b / 2, h], radius: r_top, from: 180 deg, to: 360 deg, cut: true, when: r_top > 0}
          - {circle: [b / 2, 0], radius: r_base, from: 0, to: 180 deg, cut: true, when: r_base > 0}
    - {radius: {at: [b / 2, h], value: r_top, angle: -45 deg}, when: r_top > 0}
    - {radius: {at: [b / 2, 0], value: r_base}, when: r_base > 0}
    - dimension: {from: [0, 0], to: [b, 0], label: "{b}", side: below, when: b > 0}
    - dimension: {from: [0, 0], to: [0, h], label: "{h}", side: left, when: h > 0}
steps:
  I_1: {say: The whole rectangle about its base, is: b * h**3 / 3, unit: mm^4}
  I_2: {when: r_base > 0, say: The lower notch about its diameter, is: pi * r_base**4 / 8, unit: mm^4}
  I_G: {when: r_top > 0, say: The upper notch about its own centroid, is: (pi / 8 - 8 / (9 * pi)) * r_top**4, unit: mm^4}
  I_3: {when: r_top > 0, say: Move this to the base, is: I_G + pi * r_top**2 / 2 * (h - 4 * r_top / (3 * pi))**2, unit: mm^4}
  I_base: {say: Take away what is cut out, is: I_1 - I_2 - I_3, unit: mm^4}
ask:
  I_base: {prompt: the second moment of the lamina's area about its base line, marks: 7}
slips:
  about-the-centroid: {instead: {I_1: I_1 / 4}, hint: Every piece must be taken about the base.}
  from-the-diameter:
    when: r_top > 0
    instead: {I_3: pi * r_top**4 / 8 + pi * r_top**2 * h**2 / 2}
    hint: The parallel-axis theorem starts from the piece's own centroid.
  notches-added: {when: r_top > 0, instead: {I_base: I_1 + I_2 + I_3}, hint: A cut-out is subtracted.}
examples:
  - given: {b: 2 cm, h: 2.5 cm, r_top: 1 cm, r_base: 0 cm}
    expect: {I_base: 3.5398 cm^4}
