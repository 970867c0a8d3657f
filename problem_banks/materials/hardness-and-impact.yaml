id: materials.hardness-and-impact
title: Brinell hardness number and Charpy impact energy
level: 1
minutes: 10
draw:
  D: {choose: [10], unit: mm}
  P: {choose: [14.7, 29.4], unit: kN}
  d: {range: [3.2, 5.4], step: 0.05, unit: mm}
  q: 9.807 MPa
  W: {range: [180, 300], step: 10, unit: N}
  R: {range: [700, 850], step: 25, unit: mm}
  alpha: {range: [120, 150], step: 5, unit: deg}
  beta: {range: [70 deg, alpha - 20 deg], step: 2, unit: deg}
valid: [d < D, beta < alpha]
require: [110 < HB < 330, 25 J < U < 180 J]
statement: |
  Two tests are made on a steel. In a Brinell test, a ball of diameter {D=} under a load {P=} leaves an indent {d=}
  across. The indent is a spherical cap, whose curved area is $\pi D h$ if its depth is $h$. The hardness number is the
  load in kgf over that area in mm², and 1 kgf/mm² is a stress of {q=}.

  In a Charpy test, a pendulum of weight {W=} has its centre of gravity {R=} from its pivot. It is released at {alpha=}
  from the downward vertical, breaks the specimen at the bottom of its swing, and rises to {beta=} on the far side.
  Ignore friction.
figure:
  alt: A ball pressed into a block, and a pendulum that falls from {alpha} on one side and rises to {beta} on the other.
  panels:
    - caption: Brinell test
      size: [140, 120]
      draw:
        - rect: {from: [-D, 0], to: [D, -0.4 * D], fill: light}
        - circle: {at: [0, sqrt(D**2 - d**2) / 2], radius: D / 2, fill: white, label: "Ø{D}"}
        - force: {at: [0, sqrt(D**2 - d**2) / 2 + D / 2], value: P, push: true}
        - dimension: {from: [-d / 2, 0], to: [d / 2, 0], label: "{d}", side: below}
    - caption: Charpy test
      size: [200, 170]
      points:
        O: [0, 0]
        S: {from: O, length: 1, angle: alpha - 90 deg}
        F: {from: O, length: 1, angle: 270 deg - beta}
      draw:
        - line: {through: [O, [0, -1]], stroke: centre}
        - arc: {radius: 1, from: alpha - 90 deg, to: -90 deg - beta, stroke: dashed}
        - line: {through: [O, S], stroke: thick, label: "{R}"}
        - line: [O, F]
        - circle: {at: S, radius: 0.1, fill: dark}
        - circle: {at: F, radius: 0.1, fill: white}
        - rect: {from: [-0.05, -1.05], to: [0.05, -0.95], fill: black}
        - text: {at: [0, -1.05], label: Specimen, side: below}
        - angle: {at: O, from: -90 deg, to: alpha - 90 deg, label: "{alpha}", radius: 22}
        - angle: {at: O, from: -90 deg, to: -90 deg - beta, label: "{beta}", radius: 28}
        - point: {at: O, label: "", mark: ring}
steps:
  h:
    say: "The indent is a cap of the ball. By Pythagoras' theorem its depth is"
    figure:
      alt: A right triangle joins the centre of the ball, the middle of the indent's rim and a point of that rim.
      size: [150, 150]
      points: {O: [0, 0], M: [0, -0.7], R: [0.714, -0.7]}
      draw:
        - circle: {radius: 1, fill: white}
        - line: {through: [[-1.2, -0.7], [1.2, -0.7]], stroke: dashed}
        - polygon: {through: [O, M, R], fill: light}
        - text: {at: [0.36, -0.35], label: $D/2$, side: above-right}
        - text: {at: [0, -0.35], label: $D/2 - h$, side: left}
        - dimension: {from: [-0.714, -0.7], to: R, label: $d$, side: below}
        - dimension: {from: [1.2, -1], to: [1.2, -0.7], label: $h$, side: right}
    from: (D / 2 - h)**2 + (d / 2)**2 = (D / 2)**2
    is: (D - sqrt(D**2 - d**2)) / 2
    unit: mm
  A: {say: The curved area of a cap is the ball's circumference times the cap's depth, is: pi * D * h, unit: mm^2}
  HB: {say: "The hardness number is the load over that area, in kgf/mm², so divide by $q$", is: P / (A * q)}
  h_1:
    say: The pendulum's centre of gravity starts this far above its lowest point
    is: R * (1 - cos(alpha))
    unit: mm
  h_2: {say: It ends at this height, is: R * (1 - cos(beta)), unit: mm}
  U:
    say: "It is at rest at both, so the specimen absorbed the potential energy that was lost"
    is: W * (h_1 - h_2)
    unit: J
    us: ft*lb
ask:
  A: {prompt: the curved area of the indent, marks: 2}
  HB: {prompt: the Brinell hardness number}
  U: {prompt: the energy absorbed by the Charpy specimen, marks: 2}
slips:
  flat-area:
    instead: {A: pi * d**2 / 4}
    hint: The Brinell number uses the curved surface of the indent, not the flat circle of its rim.
  all-the-energy:
    instead: {U: W * h_1}
    hint: The pendulum swings on after the blow, so it keeps some of its energy.
  sine-for-cosine:
    instead: {U: W * R * abs(sin(alpha) - sin(beta))}
    hint: The angles are measured from the vertical, so heights come from their cosines.
examples:
  - given: {D: 10 mm, P: 29.4 kN, d: 4 mm, W: 200 N, R: 800 mm, alpha: 140 deg, beta: 100 deg}
    expect: {A: 13.114 mm^2, HB: 228.61, U: 94.783 J}
  - given: {D: 10 mm, P: 29.4 kN, d: 5.1 mm, q: 9.807 MPa, W: 230 N, R: 750 mm, alpha: 120 deg, beta: 74 deg}
    expect: {A: 21.9638 mm^2, HB: 136.491, U: 133.797 J}
  - given: {D: 0.375 in, P: 6.5 kip, d: 0.192 in, q: 1.42 ksi, W: 62 lb, R: 30 in, alpha: 125 deg, beta: 104 deg}
    expect: {A: 0.0311492 in^2, HB: 146.953, U: 51.4065 ft*lb}
us_edition:
  replace:
    load in kgf over that area in mm², and 1 kgf/mm² is a stress of: load over that area, divided by the standard stress
    "in kgf/mm², so divide by": divided by
