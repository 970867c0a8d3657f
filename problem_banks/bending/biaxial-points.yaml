id: bending.biaxial-points
title: Biaxial bending of a rectangle, with stresses at its corners
level: 2
minutes: 12
us_edition: true
draw:
  b: {range: [40, 120], step: 10, unit: mm}
  d: {range: [1.3 * b, 2.2 * b], step: 10, unit: mm}
  M_x: {range: [5 MPa * b * d**2, 17 MPa * b * d**2], step: 0.1, unit: kN*m, signed: true}
  M_y: {range: [3 MPa * d * b**2, 13 MPa * d * b**2], step: 0.1, unit: kN*m, signed: true}
valid: M_x != 0
require: min(abs(sigma_A), abs(sigma_B)) > 12 MPa
statement: >
  A steel bar has a rectangular section {b=} wide and {d=} deep. It carries bending moments about both axes of symmetry.
  The moment about the horizontal $x$ axis is {abs(M_x)}, and alone would put the {if M_x > 0}top{else}bottom{end} in
  tension. The moment about the vertical $y$ axis is {abs(M_y)}, and alone would put the
  {if M_y > 0}left{else}right{end} side in tension. A is the top left corner and B the top right.
figure:
  size: [130, 170]
  draw:
    - section: {shape: rectangle, width: b, depth: d, axes: both}
    - &A {point: {at: [0, d], label: A, side: above-left}}
    - &B {point: {at: [b, d], label: B, side: above-right}}
steps:
  I_x: {say: For bending about $x$ the depth is cubed, is: b * d**3 / 12, unit: mm^4}
  I_y: {say: For bending about $y$ the width is cubed, is: d * b**3 / 12, unit: mm^4}
  sigma_1:
    say: >
      Axes of symmetry are principal axes, so the flexure formula holds for each moment alone. Count $M_x$ as positive
      if it stretches the top. Its stress all along the top edge is
    symbol: \sigma_{\text{top}}
    is: M_x * (d / 2) / I_x
    unit: MPa
  sigma_2:
    say: Count $M_y$ as positive if it stretches the left side. Its stress all down the left edge is
    symbol: \sigma_{\text{left}}
    is: M_y * (b / 2) / I_y
    unit: MPa
  sigma_A: {say: "A is on both edges, so add the two", is: sigma_1 + sigma_2, unit: MPa}
  sigma_B:
    say: B is on the right edge, where the stress from $M_y$ is reversed
    is: sigma_1 - sigma_2
    unit: MPa
    also: sigma_A - 2 * sigma_2
  beta:
    say: >
      On the neutral axis the two stresses cancel, so $M_x y/I_x = M_y x/I_y$. This is a line through the centroid, at
      an angle to $x$ of
    figure:
      size: [130, 170]
      draw:
        - section: {shape: rectangle, width: [b, null], depth: [d, null], axes: x}
        - line:
            through:
              - {from: [b / 2, d / 2], length: 0.65 * d, angle: beta + 180 deg}
              - {from: [b / 2, d / 2], length: 0.65 * d, angle: beta}
            stroke: dashed
        - point: {at: [0, d], label: "{sigma_A=}", side: above-left}
        - point: {at: [b, d], label: "{sigma_B=}", side: above-right}
      caption: The neutral axis is dashed
    is: atan(M_y * I_x / (M_x * I_y))
    unit: deg
    also: atan((sigma_A - sigma_B) * d / ((sigma_A + sigma_B) * b))
ask:
  sigma_A: {prompt: the bending stress at A, marks: 4, positive: tension}
  sigma_B: {prompt: the bending stress at B, marks: 1, positive: tension}
  beta: {prompt: the acute angle between the neutral axis and the $x$ axis, marks: 2, magnitude: true}
slips:
  axes-swapped:
    instead: {I_x: d * b**3 / 12, I_y: b * d**3 / 12}
    hint: In each second moment, cube the side that is at right angles to the axis of bending.
  side-reversed:
    instead: {sigma_2: -sigma_2}
    hint: Decide for each moment alone whether the corner is on the stretched side or the shortened one.
  along-the-moment:
    instead: {beta: atan(M_y / M_x)}
    hint: That is the direction of the resultant moment. The neutral axis depends on the two second moments too.
examples:
  - given: {b: 60 mm, d: 100 mm, M_x: 6 kN*m, M_y: -1.5 kN*m}
    expect: {sigma_A: 35 MPa, sigma_B: 85 MPa, beta: 34.7778 deg}
  - given: {b: 80 mm, d: 170 mm, M_x: 17.8 kN*m, M_y: -5 kN*m}
    expect: {sigma_A: 18.6202 MPa, sigma_B: 73.7673 MPa, beta: 51.7487 deg}
  - given: {b: 3 in, d: 6.5 in, M_x: 9.4 kip*ft, M_y: -7.2 kip*ft}
    expect: {sigma_A: -3.52189 ksi, sigma_B: 14.2012 ksi, beta: 74.4584 deg}
