id: torsion.rectangular-bar
title: Torsion of a solid rectangular bar
level: 2
minutes: 10
us_edition: true
tables:
  factors:
    columns: {ratio: $a/b$, c_1: $c_1$, c_2: $c_2$}
    rows: [[1, 0.208, 0.141], [1.5, 0.231, 0.196], [2, 0.246, 0.229], [2.5, 0.258, 0.249], [3, 0.267, 0.263],
           [4, 0.282, 0.281]]
draw:
  material: {table: metals}
  G: material.G
  b: {choose: [16, 20, 24, 30, 40], unit: mm}
  a: {choose: [1.5 * b, 2 * b, 2.5 * b, 3 * b], unit: mm}
  L: {range: [0.5, 2], step: 0.25, unit: m}
  T: {range: [100, 1500], step: 50, unit: N*m}
require: ["20 MPa < tau < min(0.35 * material.strength, 120 MPa)", theta < 10 deg]
statement: |
  A solid {material.name} bar, {a} by {b} in section and {L} long, carries a torque of {T}. Its ends are free to warp.
  Take {G=}.

  A rectangle with a long side $a$ and a short side $b$ has a greatest shear stress of $T/(c_1ab^2)$, and twists by
  $TL/(c_2ab^3G)$ radians. The table gives the coefficients.
figure:
  panels:
    - {bar: {segments: {length: L}, twist: T}, size: [200, 60]}
    - {section: {shape: rectangle, width: a, depth: b}, size: [100, 70]}
steps:
  r: {say: The coefficients depend on the ratio of the sides, is: a / b}
  c_1:
    say: "They come from Saint-Venant's solution, which lets the section warp. Read the one for stress"
    interpolate: factors.c_1
    at: r
  tau:
    say: "The stress is greatest at the middle of each long side, and is zero at the corners"
    figure:
      alt: The greatest shear stress runs along the middle of each long side.
      size: [130, 80]
      draw:
        - rect: {from: [0, 0], to: [a, b], fill: light}
        - force: {at: [a / 2, 0, -22, -6], value: [1, $\tau$], angle: 0}
        - force: {at: [a / 2, b, 22, 6], value: [1, $\tau$], angle: 180 deg}
    is: T / (c_1 * a * b**2)
    unit: MPa
  c_2:
    say: Read the coefficient for twist
    interpolate: factors.c_2
    at: r
  J: {say: This torsion constant takes the place of the polar second moment of area, is: c_2 * a * b**3, unit: mm^4}
  theta: {say: 'The twist comes out in radians; multiply by $180/\pi$ for degrees', is: T * L / (G * J), unit: deg}
ask:
  tau: {prompt: the greatest shear stress, marks: 2, magnitude: true}
  theta: {prompt: the angle of twist, marks: 3, magnitude: true}
slips:
  sides-swapped:
    instead: {tau: T / (c_1 * b * a**2), J: c_2 * b * a**3}
    hint: It is the short side that is squared and cubed.
  polar-moment:
    instead: {J: a * b * (a**2 + b**2) / 12}
    hint: "The polar second moment of area serves only for round sections. A rectangle warps, and is less stiff."
examples:
  - given: {G: 80 GPa, a: 40 mm, b: 20 mm, L: 1 m, T: 300 N*m}
    expect: {tau: 76.2195 MPa, theta: 2.93203 deg}
  - given: {G: 45 GPa, b: 24 mm, a: 60 mm, L: 0.75 m, T: 600 N*m}
    expect: {tau: 67.2911 MPa, theta: 2.7742 deg}
  - given: {G: 11600 ksi, b: 1.625 in, a: 4.0625 in, L: 4 ft, T: 800 lb*ft}
    expect: {tau: 3.46858 ksi, theta: 0.524354 deg}
