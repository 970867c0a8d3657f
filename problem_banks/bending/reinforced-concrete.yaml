id: bending.reinforced-concrete
title: Stresses in a cracked reinforced concrete beam
level: 3
minutes: 16
draw:
  b: {range: [250, 400], step: 25, unit: mm}
  d: {range: [1.4 * b, 2 * b], step: 10, unit: mm}
  N: {choose: [3, 4, 5]}
  d_b: {choose: [16, 20, 25, 32], unit: mm}
  n: {choose: [7, 8, 9, 10, 12, 15]}
  M: {range: [70 MPa * N * d_b**2 * d, 140 MPa * N * d_b**2 * d], step: 5, unit: kN*m}
require: [0.005 < A_s / (b * d) < 0.02, sigma_c < 14 MPa, b > 2.4 * N * d_b]
statement: >
  A reinforced concrete beam is {b=} wide. It has {N=} steel bars of diameter {d_b=}, with their centres {d=} below the
  top face, and carries a sagging moment {M=}. The modular ratio $E_s/E_c$ is {n=}. Both materials are linearly elastic,
  but the concrete is cracked and carries no tension.
figure:
  alt: A concrete section {b} wide, with {N} bars in a row {d} below its top.
  size: [120, 170]
  draw:
    - rect: {from: [0, -0.12 * d], to: [b, d], fill: light}
    - &bars {repeat: {count: N, draw: [circle: {at: [b * (i + 0.7) / (N + 0.4), 0], radius: d_b / 2, fill: black}]}}
    - note: {at: [0.7 * b / (N + 0.4), 0], label: "{N} bars, Ø{d_b}", side: left}
    - dimension: {from: [0, d], to: [b, d], label: "{b}", side: above}
    - dimension: {from: [b, 0], to: [b, d], label: "{d}", side: right}
steps:
  A_s: {say: The area of the bars, is: N * pi * d_b**2 / 4, unit: mm^2}
  A_t:
    say: At one strain steel carries $n$ times the stress, so it acts like concrete of area
    is: n * A_s
    unit: mm^2
  x:
    say: >
      Only the concrete above the neutral axis, to a depth $x$, is working. The axis passes through the centroid of this
      transformed section, so the first moments above and below it are equal. Take the positive root
    figure:
      alt: Concrete works to a depth x. Its triangle of stress gives a thrust C, which balances the pull T in the bars.
      size: [260, 150]
      draw:
        - rect: {from: [0, -0.12 * d], to: [b, d], stroke: dashed}
        - rect: {from: [0, d - x], to: [b, d], fill: mid}
        - *bars
        - dimension: {from: [0, d - x], to: [0, d], label: $x$, side: left}
        - line: [[1.5 * b, -0.12 * d], [1.5 * b, d]]
        - polygon: {through: [[1.5 * b, d - x], [1.5 * b, d], [1.9 * b, d]], fill: light}
        - text: {at: [1.7 * b, d], label: $\sigma_c$, side: above}
        - force: {at: [1.5 * b, d - x / 3], value: [1, $C$], angle: 180 deg, push: true, length: 60}
        - force: {at: [1.5 * b, 0], value: [1, $T$], angle: 0, length: 60}
    from: b * x**2 / 2 = A_t * (d - x)
    is: (sqrt(A_t**2 + 2 * b * A_t * d) - A_t) / b
    unit: mm
  z:
    say: The thrust $C$ acts at the centroid of the triangle of stress. Its lever arm from the pull $T$ in the bars is
    is: d - x / 3
    unit: mm
  T: {say: "$C$ and $T$ are equal, and their couple is the bending moment", is: M / z, unit: kN}
  sigma_s:
    say: The bars share the pull
    is: T / A_s
    unit: MPa
    also: n * M * (d - x) / (b * x**3 / 3 + A_t * (d - x)**2)
  sigma_c:
    say: The mean stress over the working concrete is half the greatest
    from: T = sigma_c * b * x / 2
    is: 2 * T / (b * x)
    unit: MPa
    us: psi
    also: [M * x / (b * x**3 / 3 + A_t * (d - x)**2), sigma_s * x / (n * (d - x))]
ask:
  x: {prompt: the depth of the neutral axis below the top face, marks: 4}
  sigma_s: {prompt: the stress in the steel, marks: 2, magnitude: true}
  sigma_c: {prompt: the greatest stress in the concrete, marks: 2, magnitude: true}
slips:
  steel-not-transformed:
    instead: {A_t: A_s}
    hint: In the transformed section the area of the steel is multiplied by the modular ratio.
  thrust-at-half-depth:
    instead: {z: d - x / 2}
    hint: The stress in the concrete is a triangle, whose resultant acts a third of the way down from the top.
  mean-for-greatest:
    instead: {sigma_c: T / (b * x)}
    hint: That is the mean stress in the concrete. The stress rises linearly from zero at the neutral axis.
examples:
  - given: {b: 300 mm, d: 500 mm, N: 4, d_b: 25 mm, n: 9, M: 130 kN*m}
    expect: {x: 190.844 mm, sigma_s: 151.72 MPa, sigma_c: 10.4065 MPa}
  - given: {b: 275 mm, d: 420 mm, N: 3, d_b: 16 mm, n: 9, M: 25 kN*m}
    expect: {x: 110.535 mm, sigma_s: 108.172 MPa, sigma_c: 4.29301 MPa}
  - given: {b: 13 in, d: 20 in, N: 5, d_b: 1 in, n: 7, M: 105 kip*ft}
    expect: {x: 7.32223 in, sigma_s: 18.2728 ksi, sigma_c: 1507.67 psi}
