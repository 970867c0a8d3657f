id: bending.stress-at-fibre
title: Bending stress at marked points of a channel section
level: 2
minutes: 15
us_edition: true
draw:
  b: {range: [120, 300], step: 10, unit: mm}
  d: {range: [0.5 * b, 0.9 * b], step: 10, unit: mm}
  t_f: {choose: [10, 12, 15, 20], unit: mm}
  t_w: {choose: [10, 12, 15, 20], unit: mm}
  M: {range: [25 MPa * t_w * d**2, 85 MPa * t_w * d**2], step: 0.5, unit: kN*m, signed: true}
valid: [2 * t_w < b, t_f < d]
require: [y_top > 1.5 * t_f, abs(sigma_C) < 180 MPa]
statement: >
  A steel channel lies with its legs pointing down. It is {b=} wide and {d=} deep overall. The top plate is {t_f=} thick
  and each leg is {t_w=} thick. It carries a {if M > 0}sagging{else}hogging{end} bending moment of {abs(M)} about its
  horizontal axis, which {if M > 0}shortens{else}stretches{end} the top. Point A is on the top face, B is on the
  underside of the plate and C is at the tip of a leg.
figure:
  size: [200, 150]
  draw:
    - section: &channel
        shape: rectangle
        width: b
        depth: d
        pieces: [{rect: [[t_w, 0], [b - t_w, d - t_f]], cut: true}]
    - dimension: {from: [b, d - t_f], to: [b, d], label: "{t_f}", side: right}
    - dimension: {from: [0, d], to: [t_w, d], label: "{t_w}", side: above}
    - point: {at: [b / 2, d], label: A, side: above}
    - point: {at: [b / 2, d - t_f], label: B, side: below}
    - point: {at: [b - t_w, 0], label: C, side: above-left}
steps:
  A_1: {say: Split the section into the top plate and the legs below it. The plate's area is, is: b * t_f, unit: mm^2}
  h: {say: The legs reach below the plate by, is: d - t_f, unit: mm}
  A_2: {say: The area of the two legs is, is: 2 * t_w * h, unit: mm^2}
  y_top:
    say: The neutral axis passes through the centroid. Moments of area about the top face give its depth
    is: (A_1 * t_f / 2 + A_2 * (t_f + h / 2)) / (A_1 + A_2)
    unit: mm
  I:
    say: By the parallel-axis theorem, each piece adds its own second moment and its area times its offset squared
    is: b * t_f**3 / 12 + A_1 * (y_top - t_f / 2)**2 + 2 * t_w * h**3 / 12 + A_2 * (t_f + h / 2 - y_top)**2
    unit: mm^4
    also: b * t_f**3 / 3 + 2 * t_w * (d**3 - t_f**3) / 3 - (A_1 + A_2) * y_top**2
  sigma_A:
    say: >
      Plane sections stay plane, so the stress is proportional to the height $y$ above the neutral axis. With $M$
      positive for sagging, the flexure formula is $\sigma = -My/I$. At A
    figure:
      size: [130, 110]
      section:
        {<<: *channel, width: [b, null], depth: [d, null], offsets: {top: "{y_top}"},
         levels: [{y: d - y_top, label: Neutral axis}],
         stress: {is: M * (d - y_top - y) / I, title: Bending stress, marks: [d - t_f]}}
    is: -M * y_top / I
    unit: MPa
  sigma_B:
    say: B is lower by the thickness of the plate
    is: -M * (y_top - t_f) / I
    unit: MPa
    also: sigma_A * (y_top - t_f) / y_top
  sigma_C:
    say: C is below the neutral axis, so its $y$ is negative and its stress has the other sign
    is: -M * (y_top - d) / I
    unit: MPa
    also: sigma_A * (y_top - d) / y_top
ask:
  y_top: {prompt: the depth of the neutral axis below the top face, marks: 2}
  I: {prompt: the second moment of area about the neutral axis, marks: 3}
  sigma_A: {prompt: the bending stress at A, positive: tension}
  sigma_B: {prompt: the bending stress at B, positive: tension}
  sigma_C: {prompt: the bending stress at C, positive: tension}
slips:
  mid-depth:
    instead: {y_top: d / 2}
    hint: The neutral axis passes through the centroid, which is not at mid-depth in this section.
  no-transfer:
    instead: {I: b * t_f**3 / 12 + 2 * t_w * h**3 / 12}
    hint: Neither piece is centred on the neutral axis, so each needs its area times its offset squared as well.
  sense-reversed:
    instead: {M: -M}
    hint: Sagging puts the top in compression and the bottom in tension. Hogging does the opposite.
examples:
  - given: {b: 200 mm, d: 120 mm, t_f: 15 mm, t_w: 12 mm, M: -9 kN*m}
    expect: {y_top: 34.8913 mm, I: 7.30193e6 mm^4, sigma_A: 43.0053 MPa, sigma_B: 24.517 MPa, sigma_C: -104.901 MPa}
  - given: {b: 140 mm, d: 120 mm, t_f: 15 mm, t_w: 15 mm, M: -14.5 kN*m}
    expect: {y_top: 43.5 mm, I: 7.46944e6 mm^4, sigma_A: 84.4441 MPa, sigma_B: 55.3255 MPa, sigma_C: -148.505 MPa}
  - given: {b: 7 in, d: 4 in, t_f: 0.375 in, t_w: 0.5625 in, M: -6 kip*ft}
    expect: {y_top: 1.40428 in, I: 10.8846 in^4, sigma_A: 9.2891 ksi, sigma_B: 6.80853 ksi, sigma_C: -17.1702 ksi}
