id: materials.true-stress
title: True stress and true strain from engineering values
level: 2
minutes: 9
draw:
  d_0: {choose: [8, 10, 12, 14, 16], unit: mm}
  L_0: {choose: [50, 60, 80, 100], unit: mm}
  delta: {range: [0.08 * L_0, 0.24 * L_0], step: 0.5, unit: mm}
  P: {range: [16, 110], step: 1, unit: kN}
require: 300 MPa < s < 560 MPa
statement: >
  A specimen of a ductile metal has a diameter {d_0=} and a gauge length {L_0=}. Under a load {P=} it is far past yield,
  and the gauge length has stretched by {delta=}, but no neck has formed. Take its volume to be constant.
figure:
  layout: column
  panels:
    - {caption: Unloaded, size: [200, 40], bar: {segments: {length: L_0, diameter: d_0}, thickness: 30}}
    - caption: Loaded
      size: [235, 40]
      bar: {segments: {length: [1, "{L_0} + {delta}"]}, thickness: 27, pull: P}
steps:
  s: {say: The engineering stress $s$ uses the original area, is: P / (pi * d_0**2 / 4), unit: MPa}
  e: {say: The engineering strain $e$ uses the original length, is: delta / L_0}
  sigma:
    say: At constant volume the area shrinks by the factor $1 + e$ by which the length grows. True stress uses that area
    is: s * (1 + e)
    unit: MPa
  epsilon:
    say: True strain adds up each small stretch over the length at that moment
    show: '\varepsilon = \int_{L_0}^{L} \frac{dL}{L} = \ln\frac{L}{L_0}'
    is: log(1 + e)
  d:
    say: The diameter goes as the square root of the area
    is: d_0 / sqrt(1 + e)
    also: sqrt(4 * P / (pi * sigma))
    unit: mm
ask:
  s: {prompt: the engineering stress, magnitude: true}
  sigma: {prompt: the true stress, marks: 2, magnitude: true}
  epsilon: {prompt: the true strain, marks: 2, magnitude: true}
  d: {prompt: the diameter under this load, tolerance: 0.5%}
slips:
  area-grows:
    instead: {sigma: s / (1 + e)}
    hint: The area shrinks as the specimen stretches, so the true stress is the greater.
  common-logarithm:
    instead: {epsilon: log10(1 + e)}
    hint: True strain uses the natural logarithm.
  diameter-as-area:
    instead: {d: d_0 / (1 + e)}
    hint: It is the area that falls in proportion as the length grows, not the diameter.
examples:
  - given: {d_0: 10 mm, L_0: 50 mm, delta: 8 mm, P: 35 kN}
    expect: {s: 445.63 MPa, sigma: 516.94 MPa, epsilon: 0.14842, d: 9.2848 mm}
  - given: {d_0: 14 mm, L_0: 100 mm, delta: 13.5 mm, P: 82 kN}
    expect: {s: 532.682 MPa, sigma: 604.594 MPa, epsilon: 0.126633, d: 13.1411 mm}
  - given: {d_0: 0.375 in, L_0: 2.25 in, delta: 0.38 in, P: 8.2 kip}
    expect: {s: 74.244 ksi, sigma: 86.783 ksi, epsilon: 0.156054, d: 0.346852 in}
