id: bending.bending-equation-formula
kind: formula
title: The equation of simple bending
level: 2
minutes: 18
symbols:
  M: [2, 20, kN*m]
  E: [70, 210, GPa]
  I: [20, 200, cm^4]
  y: [20, 150, mm]
working:
  theta: rad
statement: >-
  A straight beam, with Young's modulus {E}, is in pure bending under a moment {M}. Its section has second moment of
  area {I} about the neutral axis. A fibre lies a distance {y} from the neutral layer, which bends to a radius {R}.
method: stating the assumptions made
figure:
  alt: >-
    A length of beam bent to an arc. Its neutral layer has radius {R}, and a fibre lies a distance {y} beyond that
    layer.
  size: [260, 190]
  draw:
    - circle: {radius: 5, inner: 3.4, from: -120 deg, to: -60 deg, fill: light}
    - arc: {radius: 4.2, from: -124 deg, to: -56 deg, stroke: centre}
    - arc: {radius: 4.7, from: -120 deg, to: -60 deg, stroke: thick}
    - line: {through: [[0, 0], {length: 3.4, angle: -120 deg}], stroke: thin}
    - line: {through: [[0, 0], {length: 3.4, angle: -60 deg}], stroke: thin}
    - line: {through: [[0, 0], {length: 4.2, angle: -100 deg}], stroke: thin, arrow: end, label: '{R}', side: right}
    - point: {at: [0, 0], label: O, side: above}
    - dimension: {from: {length: 4.2, angle: -60 deg}, to: {length: 4.7, angle: -60 deg}, side: aligned, label: '{y}'}
    - text: {at: {length: 4.2, angle: -124 deg}, label: Neutral layer, side: above-left}
derivation:
  - say: >-
      Assume that the material is homogeneous and linear elastic, with one modulus in tension and compression; that
      the beam is straight at first and bends in a plane of symmetry; and that the radius is large compared with the
      depth
    marks: 2
  - from: geometry
    say: >-
      Plane sections stay plane, so two near sections meet at O at a small angle {theta}. The neutral layer keeps its
      length, which every fibre had before bending
    is:
      - l_0 = R * theta
      - l = (R + y) * theta
    marks: 1.5
  - from: definition
    say: The strain of the fibre is its change in length over its first length
    is: epsilon = (l - l_0) / l_0 = y / R
  - from: hooke
    say: Each fibre is in simple tension or compression
    is: sigma = E * epsilon = E * y / R
  - from: definition
    say: >-
      There is no axial force, so $\int \sigma\,\mathrm{d}A$ is zero and the neutral axis passes through the centroid.
      About that axis
    is: area(y**2) = I
    marks: 1.5
  - from: equilibrium
    say: >-
      The force on an element $\mathrm{d}A$ acts at {y} from the neutral axis, and the moments of all these forces
      balance {M}
    is: M_r = area(sigma * y) = E / R * area(y**2) = E * I / R
    solve: M_r = M
    gives: R = E * I / M
    marks: 2
  - say: Put this radius into the stress, which completes $M/I = \sigma/y = E/R$
    is: sigma = M * y / I
ask:
  R: {prompt: the radius of curvature of the neutral layer, unit: m, magnitude: true}
  sigma: {prompt: the size of the stress in the fibre, unit: Pa, magnitude: true}
agrees_with:
  - template: bending.plate-bent-to-arc
    symbols: {M: M, E: E, I: b * t**3 / 12, y: t / 2}
    results: {sigma: sigma, R: R}
