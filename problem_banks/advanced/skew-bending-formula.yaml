id: advanced.skew-bending-formula
kind: formula
title: Stress and neutral axis in unsymmetrical bending
level: 3
minutes: 13
us_edition: true
symbols:
  M: [2, 20, kN*m]
  alpha: [15, 65, deg]
  I_z: [900, 4000, cm^4]
  I_y: [100, 700, cm^4]
  y: [20, 100, mm]
  z: [-60, -10, mm]
working:
  a: Pa/m
  b: Pa/m
  y_0: m
latex: {tan_beta: \tan\beta}
statement: >-
  A beam's section has principal centroidal axes $z$ and $y$, about which its second moments of area are {I_z} and
  {I_y}. The axes $x$, $y$, $z$ are right-handed. On the face whose outward normal is $+x$ acts a bending moment {M},
  whose vector lies at an angle {alpha} from $+z$ towards $+y$. A point of the section has coordinates {y} and {z}.
  The neutral axis lies at an angle $\beta$ from $+z$ towards $+y$.
figure:
  alt: A section seen from +x, with y upward and z to the left. The moment's vector lies at {alpha} from z towards y.
  size: [220, 190]
  draw:
    - rect: {from: [-1, -1.6], to: [1, 1.6], fill: light}
    - line: {through: [[0, 0], [-2.6, 0]], stroke: thin, arrow: end}
    - line: {through: [[0, 0], [0, 2.3]], stroke: thin, arrow: end}
    - text: {at: [-2.6, 0], label: $z$, side: left}
    - text: {at: [0, 2.3], label: $y$, side: above}
    - line: {through: [[0, 0], {length: 2.5, angle: 145 deg}], stroke: thick, arrow: end}
    - line: {through: [[0, 0], {length: 2.3, angle: 145 deg}], stroke: thick, arrow: end}
    - text: {at: {length: 2.5, angle: 145 deg}, label: '{M}', side: above-left}
    - angle: {from: 145 deg, to: 180 deg, label: '{alpha}', radius: 66}
derivation:
  - from: geometry
    say: Plane sections stay plane and there is no axial force, so the stress is linear and is zero at the centroid
    is: sigma = a * y + b * z
  - from: definition
    say: The axes are principal, so the product of area is zero
    is:
      - area(y**2) = I_z
      - area(z**2) = I_y
      - area(y * z) = 0
    marks: 1.5
  - from: equilibrium
    say: >-
      The moments of the stresses about $z$ and $y$ are the components of {M}. Tension at positive {y} turns the
      negative way about $z$
    solve:
      - -area(sigma * y) = M * cos(alpha)
      - area(sigma * z) = M * sin(alpha)
    gives:
      - a = -M * cos(alpha) / I_z
      - b = M * sin(alpha) / I_y
    marks: 2.5
  - say: So the stress is
    is: sigma(y) = -M * y * cos(alpha) / I_z + M * z * sin(alpha) / I_y
    marks: 0.5
  - from: condition
    say: On the neutral axis the stress is zero
    solve: sigma(y_0) = 0
    gives: y_0 = z * I_z * tan(alpha) / I_y
  - from: geometry
    say: >-
      This is a line through the centroid. It lies along the moment's vector only if the two second moments are equal
      or the vector is along an axis
    is: tan_beta = y_0 / z = I_z * tan(alpha) / I_y
    marks: 0.5
ask:
  sigma: {prompt: the stress at the point, unit: Pa, positive: tension}
  tan_beta: {prompt: the tangent of the neutral axis's angle}
agrees_with:
  - template: advanced.rectangle-skew-moment
    symbols: {M: M, alpha: alpha, I_z: b * h**3 / 12, I_y: h * b**3 / 12, y: -h / 2, z: b / 2}
    results: {sigma: sigma_max, tan_beta: tan(beta)}
