id: vessels.pressure-from-gauge
title: Pressure in a thin cylinder from a strain gauge reading
level: 2
minutes: 11
us_edition: true
draw:
  material: {table: metals, where: material.family != "copper" and material.family != "titanium"}
  E: material.E
  nu: material.nu
  phi: {choose: [0, 90, 90], unit: deg}
  d: {range: [300, 1200], step: 50, unit: mm}
  t: {choose: [4, 5, 6, 8, 10], unit: mm}
  eps:
    range: [60 microstrain if phi == 0 deg else 200 microstrain, 250 microstrain if phi == 0 deg else 800 microstrain]
    step: 5
    unit: microstrain
valid: phi == 0 deg or phi == 90 deg
require: [30 MPa < sigma_h < 0.6 * material.strength, d > 40 * t]
statement: >
  A thin cylindrical {material.name} tank with closed ends has an inside diameter {d=} and a wall {t=} thick. A strain
  gauge is bonded to the outside, {if phi == 0 deg}parallel to the axis{else}in the hoop direction{end}. When the tank
  is pressurised the gauge reads an extension {eps=}. Take {E=} and {nu=}. Use thin-wall theory with the inside
  diameter, and ignore the radial stress.
figure:
  alt: >
    A level tank of diameter {d} and wall {t}, with a gauge that lies {if phi == 0 deg}along{else}round{end} it.
  size: [280, 100]
  draw:
    - outline:
        through: [[-2.4, -1], [2.4, -1], {to: [2.4, 1], about: [1.4, 0]}, [-2.4, 1], {to: [-2.4, -1], about: [-1.4, 0]}]
        fill: light
    - rosette: {gauges: {angle: phi, label: Gauge}, axes: false, angles: false}
    - note: {at: [-1.5, 1], label: "Wall {t}", side: above}
    - dimension: {from: [2.4, -1], to: [2.4, 1], label: "Ø{d}\ninside", side: right}
steps:
  sigma_h:
    figure: {element: {sx: [1, $\sigma_h/2$], sy: [1, $\sigma_h$], axes: false}}
    cases:
      - when: phi == 0 deg
        say: The wall carries a hoop stress and a lengthwise stress of half as much. Write Hooke's law along the axis
        from: E * eps = sigma_h / 2 - nu * sigma_h
        is: 2 * E * eps / (1 - 2 * nu)
      - say: The wall carries a hoop stress and a lengthwise stress of half as much. Write Hooke's law round the tank
        from: E * eps = sigma_h - nu * sigma_h / 2
        is: 2 * E * eps / (2 - nu)
    unit: MPa
  p:
    say: On a lengthwise cut, two walls hold the pressure on the diameter
    from: sigma_h * 2 * t = p * d
    is: 2 * sigma_h * t / d
    unit: MPa
    us: psi
  eps_2:
    say: Hooke's law in the other direction gives the second reading
    is: sigma_h * (1 - nu / 2) / E if phi == 0 deg else sigma_h * (1 / 2 - nu) / E
    unit: microstrain
ask:
  sigma_h: {prompt: the hoop stress, marks: 3, positive: tension}
  p: {prompt: 'the pressure in the tank, above atmospheric'}
  eps_2: {prompt: the reading of a second gauge on the wall at right angles to the first, marks: 2, positive: tension}
slips:
  uniaxial:
    instead: {sigma_h: 2 * E * eps if phi == 0 deg else E * eps}
    hint: The wall is stressed in two directions, and the gauge feels both through Poisson's ratio.
  sphere-formula:
    instead: {p: 2 * p}
    hint: That is the balance for a cut across the tank, which gives the lengthwise stress.
examples:
  - given: {E: 200 GPa, nu: 0.3, phi: 0 deg, d: 600 mm, t: 6 mm, eps: 100 microstrain}
    expect: {sigma_h: 100 MPa, p: 2 MPa, eps_2: 425 microstrain}
  - given: {E: 200 GPa, nu: 0.3, phi: 90 deg, d: 600 mm, t: 6 mm, eps: 400 microstrain}
    expect: {sigma_h: 94.118 MPa, p: 1.8824 MPa, eps_2: 94.118 microstrain}
  - given: {E: 70 GPa, nu: 0.33, phi: 90 deg, d: 950 mm, t: 10 mm, eps: 390 microstrain}
    expect: {sigma_h: 32.6946 MPa, p: 0.688308 MPa, eps_2: 79.4012 microstrain}
  - given: {E: 29000 ksi, nu: 0.28, phi: 0 deg, d: 22 in, t: 0.375 in, eps: 80 microstrain}
    expect: {sigma_h: 10.5455 ksi, p: 359.504 psi, eps_2: 312.727 microstrain}
