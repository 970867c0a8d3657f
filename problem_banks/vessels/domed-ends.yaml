id: vessels.domed-ends
title: Thin cylinder with hemispherical ends that grow equally
level: 2
minutes: 13
us_edition: true
draw:
  material: {table: steels}
  E: material.E
  nu: material.nu
  d: {range: [800, 2400], step: 100, unit: mm}
  t_c: {choose: [10, 12, 15, 18, 20, 25], unit: mm}
  p: {range: [0.8, 3], step: 0.1, unit: MPa, us: psi}
require: [sigma_c > 40 MPa, sigma_s < 0.6 * material.strength, d > 40 * t_c]
statement: >
  A steel pressure vessel is a cylinder with hemispherical ends. Its inside diameter is {d=}, the wall of the cylinder
  is {t_c=} thick, and the gauge pressure is {p=}. The ends are to be just so thick that they grow in diameter as much
  as the cylinder does, so that the joint does not bend. Take {E=} and {nu=}. Use thin-wall theory with the inside
  diameter, and ignore the radial stress.
figure:
  alt: A section along a cylinder with hemispherical ends, {d} across inside, under a pressure {p}.
  size: [320, 130]
  draw:
    - outline:
        through: [[-1.6, -1.09], [1.6, -1.09], [1.6, -1.05], {to: [1.6, 1.05], about: [1.6, 0]}, [1.6, 1.09],
          [-1.6, 1.09], [-1.6, 1.05], {to: [-1.6, -1.05], about: [-1.6, 0]}]
        fill: mid
    - outline:
        through: [[-1.6, -1], [1.6, -1], {to: [1.6, 1], about: [1.6, 0]}, [-1.6, 1], {to: [-1.6, -1], about: [-1.6, 0]}]
        fill: white
    - pressure: {at: [1.6, 0], radius: 1, from: -90 deg, to: 90 deg, value: p}
    - dimension: {from: [-0.8, -1], to: [-0.8, 1], label: "Ø{d}", side: "on"}
    - note: {at: [0, 1.05], label: "{t_c} thick", side: above}
    - note: {at: [2.32, 0.73], label: "$t_s$ = ?"}
steps:
  sigma_c:
    say: A lengthwise cut gives the cylinder's hoop stress. Its lengthwise stress is half as much
    figure:
      panels:
        - {caption: Wall of the cylinder, element: {sx: [1, $\sigma_c/2$], sy: [1, $\sigma_c$], axes: false}}
        - {caption: Wall of an end, element: {sx: [1, $\sigma_s$], sy: [1, $\sigma_s$], axes: false}}
    is: p * d / (2 * t_c)
    unit: MPa
  eps: {say: Hooke's law gives the cylinder's hoop strain, is: sigma_c * (1 - nu / 2) / E}
  delta_d: {say: The diameter has the same strain as the circumference, is: eps * d, unit: mm}
  sigma_s:
    say: An end has one stress in every direction, and must have the same hoop strain
    from: eps = sigma_s * (1 - nu) / E
    is: E * eps / (1 - nu)
    also: E * delta_d / (d * (1 - nu))
    unit: MPa
  t_s:
    say: A cut through a sphere shows what thickness gives that stress
    from: sigma_s * pi * d * t_s = p * pi * d**2 / 4
    is: p * d / (4 * sigma_s)
    unit: mm
ask:
  sigma_c: {prompt: the hoop stress in the cylinder, positive: tension}
  delta_d: {prompt: the increase in diameter, marks: 2}
  sigma_s: {prompt: the stress in the ends, marks: 2, positive: tension}
  t_s: {prompt: the thickness of the ends}
slips:
  equal-stresses:
    instead: {sigma_s: sigma_c}
    hint: The two parts must have equal hoop strains, which is not the same as equal stresses.
  no-poisson:
    instead: {eps: sigma_c / E}
    hint: The lengthwise stress lessens the hoop strain, by Poisson's effect.
  cylinder-formula:
    instead: {t_s: 2 * t_s}
    hint: A sphere has half the stress of a cylinder of the same diameter and thickness.
examples:
  - given: {E: 200 GPa, nu: 0.3, d: 1500 mm, t_c: 15 mm, p: 2 MPa}
    expect: {sigma_c: 100 MPa, delta_d: 0.6375 mm, sigma_s: 121.43 MPa, t_s: 6.1765 mm}
  - given: {E: 205 GPa, nu: 0.3, d: 1300 mm, t_c: 15 mm, p: 1.2 MPa}
    expect: {sigma_c: 52 MPa, delta_d: 0.280293 mm, sigma_s: 63.1429 MPa, t_s: 6.17647 mm}
  - given: {E: 29000 ksi, nu: 0.25, d: 55 in, t_c: 0.5625 in, p: 220 psi}
    expect: {sigma_c: 10.7556 ksi, delta_d: 0.0178487 in, sigma_s: 12.5481 ksi, t_s: 0.241071 in}
