id: combined.axial-and-torsion
title: Principal stresses in a shaft under axial load and torsion
level: 2
minutes: 12
us_edition: true
draw:
  D: {range: [40, 120], step: 5, unit: mm}
  d: {range: [0.5 * D, 0.8 * D], step: 5, unit: mm, absent: 0.5}
  P: {range: [40, 500], step: 10, unit: kN, signed: true}
  T: {range: [0.6, 14], step: 0.2, unit: kN*m}
valid: d < D
require: [20 MPa < abs(sigma) < 110 MPa, 0.45 * abs(sigma) < tau < 75 MPa]
statement: >
  A {if d == 0}solid steel shaft of diameter {D=}{else}hollow steel shaft of outside diameter {D=} and inside diameter
  {d=}{end} carries an axial {if P > 0}pull{else}thrust{end} of {abs(P)} together with a torque {T=}. It does not
  buckle. Consider a point on its outer surface.
figure:
  bar: {segments: {length: [1, null], diameter: D, bore: d}, pull: P, twist: T, thickness: 36}
steps:
  sigma:
    say: Any cut carries the axial force $P$ (tension positive) and the torque. The force gives an even normal stress
    figure:
      size: [120, 50]
      draw:
        - rect: {from: [0, 0, 0, -18], to: [1, 0, 0, 18], fill: light}
        - force: {value: [P, $P$], angle: 180 deg}
        - torque: {at: [0, 0, -8, 0], value: [-1, $T$], radius: 30}
        - cut: {at: [1, 0], depth: 36, normal: [P, $P$], torque: [1, $T$]}
    is: 4 * P / (pi * (D**2 - d**2))
    unit: MPa
  J: {say: The polar second moment of the section, is: pi * (D**4 - d**4) / 32, unit: mm^4}
  tau: {say: The torsion formula gives the shear stress at the surface, is: T * (D / 2) / J, unit: MPa}
  tau_max:
    say: >-
      No normal stress acts round the shaft. So Mohr's circle is centred on $\sigma/2$, and its radius is the greatest
      shear stress
    figure:
      panels:
        - element: {sx: sigma, txy: -tau}
        - mohr: {sx: sigma, sy: 0, txy: -tau, values: false}
    is: sqrt((sigma / 2)**2 + tau**2)
    unit: MPa
  sigma_1: {say: The greatest tension is the centre plus the radius, is: sigma / 2 + tau_max, unit: MPa}
  sigma_2:
    say: The greatest compression is the centre less the radius
    is: sigma / 2 - tau_max
    also: sigma - sigma_1
    unit: MPa
ask:
  sigma: {prompt: the normal stress on the cross-section, positive: tension}
  tau: {prompt: the shear stress on the cross-section at the point, magnitude: true}
  tau_max: {prompt: the greatest shear stress on any plane through the point, marks: 2, magnitude: true}
  sigma_1: {prompt: the algebraically greatest principal stress, positive: tension}
  sigma_2: {prompt: the algebraically least principal stress, positive: tension}
slips:
  not-halved:
    instead: {tau_max: sqrt(sigma**2 + tau**2)}
    hint: The level side of the triangle in Mohr's circle is half the normal stress.
  diameter-for-radius:
    instead: {tau: 2 * tau}
    hint: The torsion formula takes the radius of the surface, not the diameter.
  centre-not-halved:
    instead: {sigma_1: sigma + tau_max, sigma_2: sigma - tau_max}
    hint: The centre of the circle is the mean of the two normal stresses, and one of them is zero.
examples:
  - given: {D: 80 mm, d: 50 mm, P: -200 kN, T: 4 kN*m}
    expect: {sigma: -65.294 MPa, tau: 46.953 MPa, tau_max: 57.188 MPa, sigma_1: 24.541 MPa, sigma_2: -89.835 MPa}
  - given: {D: 85 mm, d: 45 mm, P: -350 kN, T: 7.6 kN*m}
    expect: {sigma: -85.6988 MPa, tau: 68.4002 MPa, tau_max: 80.7135 MPa, sigma_1: 37.8641 MPa, sigma_2: -123.563 MPa}
  - given: {D: 2.5 in, d: 0 in, P: -44 kip, T: 2.4 kip*ft}
    expect: {sigma: -8.96361 ksi, tau: 9.38734 ksi, tau_max: 10.4023 ksi, sigma_1: 5.92054 ksi, sigma_2: -14.8841 ksi}
