id: combined.vessel-with-load
title: Thin pressurised tube with axial load and torque, and its von Mises safety factor
level: 3
minutes: 18
draw:
  d: {range: [150, 400], step: 25, unit: mm}
  t: {choose: [4, 5, 6, 8], unit: mm}
  p: {range: [1.5, 6], step: 0.25, unit: MPa, us: psi}
  P: {range: [40, 400], step: 10, unit: kN, signed: true}
  T: {range: [5, 60], step: 1, unit: kN*m}
  sigma_Y: {choose: [250, 275, 300, 355], unit: MPa}
require:
  - d > 30 * t and sigma_y > 40 MPa and 15 MPa < tau
  - min(abs(sigma_x), abs(sigma_2)) > 10 MPa and 1.4 < n < 4
statement: >
  A thin steel tube with closed ends has a mean diameter {d=} and a wall {t=} thick. It holds a gauge pressure {p=}, and
  also carries an axial {if P > 0}pull{else}thrust{end} of {abs(P)} and a torque {T=}. The yield stress is {sigma_Y=}.
  Use thin-wall formulas with the mean diameter throughout, and ignore the radial stress.
figure:
  bar:
    segments: {length: [1, null], note: "Mean Ø{d}, wall {t}\nPressure {p} inside"}
    thickness: 60
    pull: P
    twist: T
steps:
  sigma_y:
    say: Take $x$ along the tube and $y$ round it. Only the pressure causes hoop stress, found from a lengthwise cut
    is: p * d / (2 * t)
    unit: MPa
  A:
    say: Now cut across the tube. The cut wall is a thin ring of area $A$
    figure:
      size: [130, 60]
      draw:
        - rect: {from: [0, 0, 0, -26], to: [1, 0, 0, 26], fill: light, label: Pressure $p$}
        - force: {value: [P, $P$], angle: 180 deg}
        - torque: {at: [0, 0, -8, 0], value: [-1, $T$], radius: 38}
        - cut: {at: [1, 0], depth: 52, stress: [sigma_x, $\sigma_x$], torque: [1, $T$]}
    is: pi * d * t
    unit: mm^2
  sigma_x:
    say: >-
      The ring carries the pressure on the closed end, which gives half the hoop stress, and the axial load $P$ (pull
      positive)
    is: sigma_y / 2 + P / A
    unit: MPa
  tau:
    say: "The shear stress on the ring, at an arm of $d/2$, carries the torque"
    from: T = tau * A * d / 2
    is: 2 * T / (A * d)
    unit: MPa
  C:
    say: These three stresses act on an element of the wall. Its Mohr's circle has its centre at
    figure: {element: {sx: sigma_x, sy: sigma_y, txy: -tau}}
    is: (sigma_x + sigma_y) / 2
    unit: MPa
  R: {say: The radius of the circle is, is: sqrt(((sigma_x - sigma_y) / 2)**2 + tau**2), unit: MPa}
  sigma_1: {say: The principal stresses are one radius to each side of the centre, is: C + R, unit: MPa}
  sigma_2: {say: The smaller is, is: C - R, also: sigma_x + sigma_y - sigma_1, unit: MPa}
  sigma_e:
    say: The von Mises stress is the simple tension with the same distortion energy. In plane stress it is
    is: sqrt(sigma_1**2 - sigma_1 * sigma_2 + sigma_2**2)
    unit: MPa
  n:
    say: The wall yields when that reaches the yield stress
    is: sigma_Y / sigma_e
    also: sigma_Y / sqrt(sigma_x**2 - sigma_x * sigma_y + sigma_y**2 + 3 * tau**2)
ask:
  sigma_x: {prompt: the normal stress along the tube, marks: 2, positive: tension}
  tau: {prompt: the shear stress on a cross-section, magnitude: true}
  sigma_1: {prompt: the greater principal stress in the plane of the wall, marks: 2, positive: tension}
  sigma_2: {prompt: the smaller principal stress in that plane, positive: tension}
  n: {prompt: the factor of safety against yield by the von Mises criterion, marks: 2}
slips:
  open-ends:
    instead: {sigma_x: P / A}
    hint: The pressure on the closed ends stretches the tube too.
  load-sign:
    instead: {P: -P}
    hint: A pull adds to the lengthwise stress from the pressure, and a thrust takes from it.
  diameter-as-arm:
    instead: {tau: tau / 2}
    hint: The shear stress in the wall acts at the radius from the axis, not at the diameter.
examples:
  - given: {d: 200 mm, t: 5 mm, p: 3 MPa, P: -200 kN, T: 15 kN*m, sigma_Y: 250 MPa}
    expect: {sigma_x: -33.662 MPa, tau: 47.746 MPa, sigma_1: 80.049 MPa, sigma_2: -53.71 MPa, n: 2.1444}
  - given: {d: 400 mm, t: 5 mm, p: 2 MPa, P: 290 kN, T: 36 kN*m, sigma_Y: 300 MPa}
    expect: {sigma_x: 86.1549 MPa, tau: 28.6479 MPa, sigma_1: 111.89 MPa, sigma_2: 54.2648 MPa, n: 3.09552}
  - given: {d: 15 in, t: 0.25 in, p: 700 psi, P: -56 kip, T: 29 kip*ft, sigma_Y: 40 ksi}
    expect: {sigma_x: 5.74657 ksi, tau: 3.93855 ksi, sigma_1: 21.9569 ksi, sigma_2: 4.78964 ksi, n: 2.0003}
