id: torsion.thin-closed-tube
title: "Thin-walled box in torsion: shear flow, stresses and twist"
level: 2
minutes: 15
us_edition: true
draw:
  material: {table: metals, where: material.family == "steel" or material.family == "aluminium"}
  G: material.G
  b: {range: [100, 200], step: 10, unit: mm}
  h: {range: [60 mm, 0.8 * b], step: 10, unit: mm}
  t_1: {choose: [5, 6, 8], unit: mm}
  t_2: {choose: [2.5, 3, 4], unit: mm}
  L: {range: [1, 3], step: 0.25, unit: m}
  T: {range: [1.5, 9], step: 0.5, unit: kN*m}
require: [20 MPa < tau_2 < 80 MPa, t_1 <= h / 10]
statement: >
  A thin-walled {material.name} box, {L} long, carries a torque of {T}. Between the centre lines of its walls it is {b=}
  wide and {h=} deep. The top and bottom are {t_1=} thick, and the sides are {t_2=} thick. Take {G=}. The ends are free
  to warp; ignore stress concentration at the corners.
figure:
  alt: A box section, {b} by {h} between the centre lines of its walls. Its top is {t_1} thick and its sides {t_2}.
  size: [220, 150]
  draw:
    - rect: {from: [-t_2 / 2, -t_1 / 2], to: [b + t_2 / 2, h + t_1 / 2], fill: light}
    - rect: {from: [t_2 / 2, t_1 / 2], to: [b - t_2 / 2, h - t_1 / 2], fill: white}
    - dimension: {from: [0, 0], to: [b, 0], label: "{b}"}
    - dimension: {from: [0, 0], to: [0, h], label: "{h}", side: left}
    - note: {at: [b / 2, h], label: "{t_1}", side: above}
    - note: {at: [b, h / 2], label: "{t_2}", side: right}
steps:
  A_m: {say: The centre line of the wall encloses an area, is: b * h, unit: mm^2}
  q:
    say: >-
      On a cut, the shear flow $q = \tau t$ is the same all round the wall. Its moments about any point add up to
      $2A_mq$, which balances the torque (Bredt's formula)
    figure:
      alt: The shear flow q runs round the four walls in one sense.
      size: [150, 100]
      draw:
        - rect: {from: [0, 0], to: [b, h], stroke: dashed, fill: light, label: $A_m$}
        - force: {at: [b / 2, 0, -22, -7], value: [1, $q$], angle: 0}
        - force: {at: [b, h / 2, 7, -22], value: [1, $q$], angle: 90 deg}
        - force: {at: [b / 2, h, 22, 7], value: [1, $q$], angle: 180 deg}
        - force: {at: [0, h / 2, -7, 22], value: [1, $q$]}
    from: T = 2 * A_m * q
    is: T / (2 * A_m)
    unit: N/mm
  tau_1: {say: The stress in a wall is the flow over its thickness, is: q / t_1, unit: MPa}
  tau_2: {say: The thinner sides have the greater stress, is: q / t_2, also: tau_1 * t_1 / t_2, unit: MPa}
  S: {say: "For the twist, add up length over thickness for the four walls", is: 2 * b / t_1 + 2 * h / t_2}
  theta:
    say: >-
      The walls store an energy $\tau^2/(2G)$ per unit volume. Set their total equal to the torque's work, and put
      $T = 2A_mq$, to find the twist in radians
    from: T * theta / 2 = q**2 * L * S / (2 * G)
    is: q * L * S / (2 * A_m * G)
    unit: deg
ask:
  q: {prompt: the shear flow, marks: 2, magnitude: true}
  tau_1: {prompt: the mean shear stress in the top and bottom, magnitude: true}
  tau_2: {prompt: the mean shear stress in the sides, magnitude: true}
  theta: {prompt: the angle of twist, marks: 3, magnitude: true}
slips:
  two-dropped: {instead: {q: 2 * q}, hint: The moment of the shear flow is twice the enclosed area times the flow.}
  area-of-metal:
    instead: {A_m: 2 * b * t_1 + 2 * h * t_2}
    hint: "The area in Bredt's formula is that enclosed by the wall's centre line, and not that of the metal."
  two-walls: {instead: {S: S / 2}, hint: "Go all the way round the section: there are four walls."}
examples:
  - given: {G: 26 GPa, b: 150 mm, h: 100 mm, t_1: 6 mm, t_2: 3 mm, L: 2 m, T: 4 kN*m}
    expect: {q: 133.333 N/mm, tau_1: 22.2222 MPa, tau_2: 44.4444 MPa, theta: 2.2853 deg}
  - given: {G: 81 GPa, b: 120 mm, h: 80 mm, t_1: 5 mm, t_2: 4 mm, L: 3 m, T: 5.5 kN*m}
    expect: {q: 286.458 N/mm, tau_1: 57.2917 MPa, tau_2: 71.6146 MPa, theta: 2.78613 deg}
  - given: {G: 11700 ksi, b: 7 in, h: 5 in, t_1: 0.25 in, t_2: 0.1 in, L: 6 ft, T: 2 kip*ft}
    expect: {q: 342.857 lb/in, tau_1: 1.37143 ksi, tau_2: 3.42857 ksi, theta: 0.269407 deg}
