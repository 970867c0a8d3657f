id: own.hanger-strap
title: Flat strap carrying a hanging load
level: 1
minutes: 5

# Each student gets their own values.
draw:
  P: {range: [10, 60], step: 1, unit: kN}
  b: {range: [40, 100], step: 5, unit: mm}
  t: {choose: [6, 8, 10, 12, 15], unit: mm}
require: 20 MPa < sigma < 150 MPa

statement: >
  A flat steel strap, {b} wide and {t} thick,
  carries a hanging load of {P}.

# The key, the worked solution and carried marks come from these.
steps:
  A: {say: Area of the section, is: b * t, unit: mm^2}
  sigma: {say: Normal stress, is: P / A, unit: MPa}

ask:
  A: {prompt: the area of the section, marks: 1, magnitude: true}
  sigma: {prompt: the stress in it, marks: 2, magnitude: true}

slips:
  square-section:
    instead: {A: b**2}
    hint: The section is a rectangle, not a square.

# Work one case by hand, to check the steps.
examples:
  - given: {P: 40 kN, b: 50 mm, t: 10 mm}
    expect: {A: 500 mm^2, sigma: 80 MPa}
