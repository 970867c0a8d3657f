id: combined.point-in-beam
title: Principal stresses at a point in a beam, from bending and shear
level: 3
minutes: 18
us_edition: true
draw:
  b: {range: [20, 50], step: 5, unit: mm}
  h: {range: [100, 200], step: 20, unit: mm}
  L: {range: [6 * h, 9 * h], step: 100, unit: mm}
  a: {range: [0.4 * L, 0.6 * L], step: 50, unit: mm}
  x: {range: [h, 1.6 * h], step: 25, unit: mm}
  y: {range: [0.12 * h, 0.3 * h], step: 5, unit: mm, signed: true}
  P: {range: [40, 240], step: 10, unit: kN}
valid: [x < a < L, abs(y) < h / 2]
require: ["60 MPa < 6 * V * a / (b * h**2) < 200 MPa", a - x > 0.9 * h]
statement: >
  A simply supported steel beam of span {L=} has a rectangular section, {b=} wide and {h=} deep. It carries a load {P=}
  at {a=} from the left support. The point C is {x=} from that support and {abs(y)} {if y > 0}above{else}below{end} the
  neutral axis. Ignore the beam's weight.
figure:
  panels:
    - size: [280, 100]
      beam: {length: L, supports: {pin: 0, roller: L}, loads: {point: P, at: a}, sections: {C: x}}
    - size: [60, 120]
      draw:
        - section: {shape: rectangle, width: b, depth: h}
        - line: {through: [[0, h / 2, -6, 0], [b, h / 2, 6, 0]], stroke: centre}
        - point: {at: [b / 2, h / 2 + y], label: C, side: right}
        - dimension: {from: [0, h / 2], to: [b / 2, h / 2 + y], label: "{abs(y)}", side: left}
steps:
  V:
    say: >-
      Cut through C and keep the left piece. The shear force equals the left reaction $R$, found by moments about the
      right support
    figure:
      size: [120, 50]
      draw:
        - rect: {from: [0, 0, 0, -13], to: [x, 0, 0, 13], fill: light}
        - force: {at: [0, 0, 0, -13], value: [1, $R$], angle: 90 deg, push: true}
        - cut: {at: [x, 0], shear: [1, $V$], moment: [1, $M$]}
        - dimension: {from: [0, 0, 0, 13], to: [x, 0, 0, 13], label: $x$, side: above}
    is: P * (L - a) / L
    unit: kN
  M: {say: Moments about the cut give the sagging moment, is: V * x, unit: kN*m}
  I: {say: The second moment of the rectangle, is: b * h**3 / 12, unit: mm^4}
  sigma: {say: "Sagging compresses the top, so with $y$ upward the flexure formula is", is: -M * y / I, unit: MPa}
  Q: {say: The first moment about the neutral axis of the area beyond C, is: b * (h**2 / 4 - y**2) / 2, unit: mm^3}
  tau:
    say: "The shear formula gives the stress, which acts downward on a face that looks right"
    is: V * Q / (I * b)
    unit: MPa
  R_M:
    say: No normal stress acts vertically at C, so Mohr's circle is centred on $\sigma/2$ and has the radius
    figure: {element: {sx: sigma, txy: -tau}}
    is: sqrt((sigma / 2)**2 + tau**2)
    unit: MPa
  sigma_1: {say: The tensile principal stress is the centre plus the radius, is: sigma / 2 + R_M, unit: MPa}
  sigma_2:
    say: The compressive one is the centre less the radius
    is: sigma / 2 - R_M
    also: sigma - sigma_1
    unit: MPa
  theta_p:
    say: Equilibrium of a wedge along the beam gives the slope of $\sigma_1$, which here is clockwise from the axis
    is: atan((sigma_1 - sigma) / tau)
    also: atan2(2 * tau, sigma) / 2
    unit: deg
solution_figures:
  - {caption: The element turned on to its principal planes, element: {sx: sigma_1, sy: sigma_2, rotate: -theta_p}}
ask:
  sigma: {prompt: the bending stress at C, marks: 2, positive: tension}
  tau: {prompt: the shear stress on the cross-section at C, marks: 2, magnitude: true}
  sigma_1: {prompt: the algebraically greater principal stress at C, marks: 2, positive: tension}
  sigma_2: {prompt: the algebraically smaller principal stress at C, positive: tension}
  theta_p: {prompt: the acute angle between the beam's axis and the tensile principal stress, magnitude: true}
slips:
  bending-sign:
    instead: {sigma: -sigma}
    hint: A sagging beam is compressed above its neutral axis and stretched below it.
  shear-at-axis:
    instead: {Q: b * h**2 / 8}
    hint: C is not on the neutral axis. Take the first moment of only the area beyond C.
  other-direction:
    instead: {theta_p: 90 deg - theta_p}
    hint: That is the direction of the compressive principal stress.
examples:
  - given: {b: 30 mm, h: 160 mm, L: 1200 mm, a: 500 mm, x: 200 mm, y: 30 mm, P: 100 kN}
    expect: {sigma: -34.18 MPa, tau: 15.666 MPa, sigma_1: 6.0937 MPa, sigma_2: -40.273 MPa, theta_p: 68.745 deg}
  - given: {b: 35 mm, h: 120 mm, L: 800 mm, a: 450 mm, x: 175 mm, y: -25 mm, P: 60 kN}
    expect: {sigma: 22.7865 MPa, tau: 7.7474 MPa, sigma_1: 25.171 MPa, sigma_2: -2.38457 MPa, theta_p: 17.1079 deg}
  - given: {b: 1.5 in, h: 4 in, L: 30 in, a: 18 in, x: 5 in, y: 1 in, P: 16 kip}
    expect: {sigma: -4 ksi, tau: 1.2 ksi, sigma_1: 0.332381 ksi, sigma_2: -4.33238 ksi, theta_p: 74.5181 deg}
