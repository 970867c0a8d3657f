id: vessels.wall-or-pressure
title: Wall thickness and allowable pressure of a thin cylinder or sphere
level: 1
minutes: 8
draw:
  k: {choose: [2, 2, 4]}
  d: {range: [600, 2400], step: 100, unit: mm}
  p: {range: [0.8, 3.6], step: 0.2, unit: MPa, us: psi}
  sigma_Y: {choose: [240, 275, 300, 355, 420], unit: MPa}
  n: {choose: [1.8, 2, 2.5, 3]}
  t_2: {choose: [6, 8, 10, 12, 15, 20, 25], unit: mm}
require: [t > 4 mm, d > 40 * t, d > 40 * t_2, 0.12 < abs(t_2 / t - 1) < 0.6]
statement: >
  A seamless {if k == 2}cylindrical steel tank with closed ends{else}spherical steel tank{end} has an inside diameter
  {d=}. The yield stress is {sigma_Y=}, and the greatest normal stress in the wall must have a factor of safety {n=}
  against it. Use thin-wall theory with the inside diameter.
figure:
  panels:
    - {when: k == 2, vessel: {diameter: d, length: [2.2 * d, null], pressure: [1, $p$], ends: domed}}
    - when: k == 4
      size: [150, 150]
      caption: Section through the sphere
      rings: {diameters: [d, [1.06 * d, null]], inside: [1, $p$]}
steps:
  sigma_allow: {say: The allowable stress is the yield stress over the factor of safety $n$, is: sigma_Y / n, unit: MPa}
  t:
    figure:
      alt: Half of the tank, with the pressure on the cut and the stress in the two cut walls.
      size: [130, 80]
      draw:
        - circle: {radius: 1.1, inner: 1, from: 0, to: 180 deg, fill: mid}
        - distributed: {from: [0.9, 0], to: [-0.9, 0], value: [1, $p$], length: 18}
        - force: {at: [-1.05, 0], value: [1, $\sigma$]}
        - force: {at: [1.05, 0], value: [1, $\sigma$]}
    cases:
      - when: k == 2
        say: >-
          The hoop stress governs. Cut the tank along its length. On a unit length, two walls hold the pressure on the
          diameter
        from: sigma_allow * 2 * t = p * d
        is: p * d / (2 * sigma_allow)
      - say: Cut the sphere in half. The ring of wall holds the pressure on the circle inside it
        from: sigma_allow * pi * d * t = p * pi * d**2 / 4
        is: p * d / (4 * sigma_allow)
    unit: mm
  p_2:
    say: The same balance gives the pressure for a wall of thickness $t_2$
    is: 2 * sigma_allow * t_2 / d if k == 2 else 4 * sigma_allow * t_2 / d
    also: p * t_2 / t
    unit: MPa
    us: psi
ask:
  t: {prompt: "the least wall thickness for a gauge pressure {p=}", marks: 3}
  p_2: {prompt: "the allowable gauge pressure if instead the wall is {t_2=} thick", marks: 2}
slips:
  other-formula:
    instead: {t: t * k / (6 - k), p_2: p_2 * (6 - k) / k}
    hint: A cylinder's hoop stress is twice its lengthwise stress. A sphere has the smaller of these in every direction.
  no-safety-factor:
    instead: {sigma_allow: sigma_Y}
    hint: Divide the yield stress by the factor of safety first.
examples:
  - given: {k: 2, d: 1200 mm, p: 2 MPa, sigma_Y: 300 MPa, n: 2.5, t_2: 12 mm}
    expect: {t: 10 mm, p_2: 2.4 MPa}
  - given: {k: 4, d: 1200 mm, p: 2 MPa, sigma_Y: 300 MPa, n: 2.5, t_2: 12 mm}
    expect: {t: 5 mm, p_2: 4.8 MPa}
  - given: {k: 4, d: 2200 mm, p: 2.8 MPa, sigma_Y: 300 MPa, n: 1.8, t_2: 6 mm}
    expect: {t: 9.24 mm, p_2: 1.81818 MPa}
  - given: {k: 2, d: 85 in, p: 320 psi, sigma_Y: 50 ksi, n: 3, t_2: 0.375 in}
    expect: {t: 0.816 in, p_2: 147.059 psi}
