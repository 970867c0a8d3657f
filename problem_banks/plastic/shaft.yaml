id: plastic.shaft
title: Elastic-plastic torsion of a solid shaft, and its permanent twist
level: 3
minutes: 17
us_edition: true
draw:
  G: {choose: [77, 79, 80, 81], unit: GPa}
  tau_Y: {range: [130, 220], step: 10, unit: MPa}
  d: {range: [30, 80], step: 5, unit: mm}
  L: {range: [15 * d, 35 * d], step: 0.1, unit: m}
  phi: {range: [165 deg * tau_Y * L / (G * d), 330 deg * tau_Y * L / (G * d)], step: 0.5, unit: deg}
valid: phi > phi_Y
statement: >
  A solid steel shaft of diameter {d=} and length {L=} is fixed at one end. The other is twisted through {phi=}, which
  takes the steel past yield, and is then let go. The steel is elastic and perfectly plastic, with {G=} and a yield
  stress in shear {tau_Y=}.
figure:
  bar: {segments: {length: L, diameter: d}, walls: start, twist: [1, $T$]}
steps:
  c: {say: The radius of the shaft, is: d / 2, unit: mm}
  phi_Y:
    say: Radii stay straight, so the shear strain at a radius $r$ is $r\phi/L$. The surface first yields at a twist of
    is: tau_Y * L / (G * c)
    unit: deg
  r_Y:
    say: The strain is still proportional to radius after that, so the yield strain is now reached at
    is: c * phi_Y / phi
    unit: mm
  T_e:
    say: Inside this radius is an elastic core, with $\tau_Y$ at its surface. By the torsion formula it carries
    figure:
      alt: The shear stress rises linearly across the elastic core, and stays at the yield stress outside it.
      size: [200, 100]
      plot:
        x: {label: Radius, unit: mm}
        y: {label: $\tau$, unit: MPa}
        curves: {through: [[0, 0], [r_Y, tau_Y], [c, tau_Y]], fill: light}
        marks: [{at: [r_Y, tau_Y], label: $r_Y$}]
    is: pi * tau_Y * r_Y**3 / 2
    unit: kN*m
  T_p:
    say: Outside it the stress is $\tau_Y$ everywhere. Add up thin rings, each of area $2\pi r \, dr$ and arm $r$
    is: 2 * pi * tau_Y * (c**3 - r_Y**3) / 3
    unit: kN*m
  T: {say: The torque is the sum, is: T_e + T_p, unit: kN*m}
  J: {say: The polar second moment of the whole section, is: pi * d**4 / 32, unit: mm^4}
  phi_e: {say: "Unloading is elastic throughout, so the shaft springs back by", is: T * L / (G * J), unit: deg}
  phi_r: {say: The rest of the twist is permanent, is: phi - phi_e, unit: deg}
ask:
  r_Y: {prompt: the radius of the elastic core at the full twist, marks: 2}
  T: {prompt: the torque at the full twist, marks: 3, magnitude: true}
  phi_r: {prompt: the permanent angle of twist after release, marks: 3, magnitude: true}
slips:
  still-elastic:
    instead: {T: G * pi * d**4 / 32 * phi / L}
    hint: The elastic torsion formula fails once the steel yields, since the stress cannot pass the yield stress.
  core-left-out: {instead: {T: T_p}, hint: The elastic core carries torque too.}
  springs-back-to-yield:
    instead: {phi_e: phi_Y}
    hint: The spring-back is the elastic twist for the whole torque removed, which is more than that at first yield.
examples:
  - given: {G: 80 GPa, tau_Y: 150 MPa, d: 50 mm, L: 1.2 m, phi: 10 deg}
    expect: {r_Y: 12.8916 mm, T: 4.74047 kN*m, phi_r: 3.3602 deg}
  - given: {G: 81 GPa, tau_Y: 170 MPa, d: 55 mm, L: 1.5 m, phi: 9.5 deg}
    expect: {r_Y: 18.9869 mm, T: 6.7954 kN*m, phi_r: 1.47411 deg}
  - given: {G: 11000 ksi, tau_Y: 30 ksi, d: 2.5 in, L: 3.25 ft, phi: 11 deg}
    expect: {r_Y: 0.554017 in, T: 10.0039 kip*ft, phi_r: 4.64102 deg}
