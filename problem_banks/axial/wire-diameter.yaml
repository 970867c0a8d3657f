id: axial.wire-diameter
title: Smallest wire for a given load
level: 1
minutes: 4
draw:
  P: {range: [1, 15], step: 0.2, unit: kN}
  sigma_allow: {range: [80, 220], step: 5, unit: MPa}
statement: A round steel wire is to lift a load of {P} steadily. Its tensile stress must not exceed {sigma_allow}.
steps:
  free_body:
    say: >-
      Cut the wire. The axial force $N$ on the cut balances the load $P$
    figure:
      bar:
        segments: {length: 1}
        pull: P
        cuts: [{at: 0.4, force: $N$}]
  A: {say: The smallest wire is the one that works at the allowable stress, is: P / sigma_allow, unit: mm^2}
  d: {say: Turn this area into the diameter of a circle, from: A = pi * d**2 / 4, is: sqrt(4 * A / pi), unit: mm}
ask:
  d: {prompt: "the smallest diameter that will do, without rounding it to a stock size", marks: 2}
slips:
  radius-given: {instead: {d: sqrt(A / pi)}, hint: Solving $A = \pi r^2$ gives the radius. The diameter is asked for.}
  square-section: {instead: {d: sqrt(A)}, hint: The area of a circle is $\pi d^2/4$ and not $d^2$.}
examples:
  - given: {P: 4000 N, sigma_allow: 95 MN/m^2}
    expect: {d: 7.3219 mm}
