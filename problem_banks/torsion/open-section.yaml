id: torsion.open-section
title: "Torsion of a thin open section: a slit tube against a closed one"
level: 3
minutes: 16
us_edition: true
draw:
  material: {table: metals}
  G: material.G
  D: {range: [60, 120], step: 5, unit: mm}
  t: {choose: [3, 4, 5, 6], unit: mm}
  L: {range: [0.5, 1.5], step: 0.25, unit: m}
  T: {range: [15, 150], step: 5, unit: N*m}
let:
  J_closed: pi * D**3 * t / 4
require: [D >= 15 * t, 15 MPa < tau < 0.35 * material.strength, theta < 20 deg]
statement: >
  A thin {material.name} tube, {L} long, has a mean diameter of {D} and a wall {t} thick. It is slit along its whole
  length by a cut of negligible width, and carries a torque of {T}. Its ends are free to warp. Take {G=}, and use
  thin-wall theory throughout.
figure:
  alt: A thin ring of mean diameter {D} and thickness {t}, with a narrow slit in one side.
  size: [130, 130]
  draw:
    - circle: {radius: (D + t) / 2, inner: (D - t) / 2, from: 3 deg, to: 357 deg, fill: light}
    - diameter: {at: [0, 0], value: [D, "Ø{D} mean"], angle: 60 deg}
    - note: {at: [-D / 2, 0], label: "{t} thick", side: left}
    - note: {at: [D / 2, 0], label: Slit, side: right}
steps:
  b:
    say: >-
      No shear can cross the slit, so it must turn back within the wall. The tube acts as a thin flat strip, as wide as
      its circumference
    figure:
      alt: In the unrolled strip the shear runs one way along one face and back along the other.
      size: [220, 30]
      draw:
        - rect: {from: [0, 0], to: [10, 0.8], fill: light}
        - force: {at: [5, 0, -22, -6], value: [1, $\tau$], angle: 0}
        - force: {at: [5, 0.8, 22, 6], value: [1, $\tau$], angle: 180 deg}
    is: pi * D
    unit: mm
  J: {say: "Saint-Venant's solution for a long thin rectangle gives the torsion constant", is: b * t**3 / 3, unit: mm^4}
  tau: {say: The stress is greatest on the two faces of the strip, is: T * t / J, unit: MPa}
  theta:
    say: 'The twist comes out in radians; multiply by $180/\pi$ for degrees'
    is: T * L / (G * J)
    also: tau * L / (G * t)
    unit: deg
  J_c: {say: "Without the slit, all the area $\\pi Dt$ acts at the radius $D/2$", is: pi * D**3 * t / 4, unit: mm^4}
  ratio:
    say: "Under the same torque, twist is inversely proportional to the torsion constant"
    is: J_c / J
    also: theta * G * J_c / (T * L)
    symbol: \theta/\theta_c
ask:
  tau: {prompt: the greatest shear stress, marks: 3, magnitude: true}
  theta: {prompt: the angle of twist, marks: 2, magnitude: true}
  ratio: {prompt: the twist of the slit tube divided by that of the same tube without the slit, marks: 2}
slips:
  bending-formula:
    instead: {J: J / 4}
    hint: '$bt^3/12$ is a second moment for bending. The torsion constant of a strip has another divisor.'
  half-thickness: {instead: {tau: tau / 2}, hint: The stress in a thin strip is $Tt/J$ with the whole thickness.}
  treated-as-closed:
    instead: {tau: T * D / (2 * J_closed), theta: T * L / (G * J_closed)}
    hint: That is for a closed tube. The slit stops the shear from flowing round the section.
examples:
  - given: {G: 80 GPa, D: 90 mm, t: 5 mm, L: 1 m, T: 60 N*m}
    expect: {tau: 25.4648 MPa, theta: 3.64756 deg, ratio: 243}
  - given: {G: 26 GPa, D: 105 mm, t: 4 mm, L: 0.5 m, T: 50 N*m}
    expect: {tau: 28.4205 MPa, theta: 7.82873 deg, ratio: 516.797}
  - given: {G: 10900 ksi, D: 3 in, t: 0.1875 in, L: 4 ft, T: 70 lb*ft}
    expect: {tau: 7.60548 ksi, theta: 10.2344 deg, ratio: 192}
