id: axial.factor-of-safety
title: Factor of safety of a tie rod
level: 1
minutes: 7
draw:
  d: {choose: [16, 20, 22, 25, 28, 32, 36], unit: mm}
  P: {range: [20, 120], step: 5, unit: kN}
  sigma_u: {range: [380, 700], step: 20, unit: MPa}
  n_req: {choose: [2.5, 3, 3.5, 4, 5]}
require: [1.8 < n < 8, abs(n - n_req) > 0.2]
statement: >
  A solid round steel tie of diameter {d} carries a pull of {P}. The ultimate tensile stress of the steel is {sigma_u}.
  Take the factor of safety as the ultimate stress divided by the working stress.
steps:
  free_body:
    say: >-
      Cut the tie, whose diameter is $d$. The axial force $N$ on the cut balances the pull $P$
    figure:
      bar:
        segments: {length: 1}
        pull: P
        cuts: [{at: 0.4, force: $N$}]
  A: {say: The pull is carried by the round cross-section, is: pi * d**2 / 4, unit: mm^2}
  sigma: {say: The working stress is the pull spread evenly over this area, is: P / A, unit: MPa}
  n: {say: The factor of safety compares the ultimate stress $\sigma_u$ with this one, is: sigma_u / sigma}
  P_safe:
    say: The safe pull is the breaking load divided by the factor required
    is: sigma_u * A / n_req
    also: P * n / n_req
    unit: kN
ask:
  sigma: {prompt: the working stress, marks: 2, magnitude: true}
  n: {prompt: the factor of safety under this pull}
  P_safe: {prompt: "the greatest pull allowed if the factor of safety must be at least {n_req}", marks: 2}
slips:
  ratio-inverted: {instead: {n: sigma / sigma_u}, hint: A factor of safety is greater than one. Divide the other way.}
  multiplied: {instead: {P_safe: sigma_u * A * n_req}, hint: A safe load is less than the breaking load.}
  diameter-as-radius: {instead: {A: pi * d**2}, hint: Check whether you put the radius or the diameter into $\pi r^2$.}
examples:
  - given: {d: 25 mm, P: 60 kN, sigma_u: 400 MPa, n_req: 4}
    expect: {sigma: 122.23 MPa, n: 3.2725, P_safe: 49.087 kN}
