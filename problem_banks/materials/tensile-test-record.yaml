id: materials.tensile-test-record
title: Yield strength, tensile strength and ductility from a tensile test
level: 1
minutes: 9
us_edition: true
draw:
  material: {table: steels}
  scatter: {range: [1, 1.15], step: 0.01, hidden: true}
  stretch: {range: [1.17, 1.32], step: 0.01, hidden: true}
  neck: {range: [0.6, 0.78], step: 0.01, hidden: true}
  d_0: {choose: [8, 10, 12, 14, 16, 20], unit: mm}
  L_0: 5 * d_0
  P_Y: {is: scatter * material.strength * pi * d_0**2 / 4, unit: kN, figures: 3}
  P_max: {is: scatter * material.ultimate * pi * d_0**2 / 4, unit: kN, figures: 3}
  P_f: {is: 0.8 * P_max, unit: kN, figures: 3}
  L_f: {is: stretch * L_0, unit: mm, figures: 3}
  d_f: {is: neck * d_0, unit: mm, figures: 3}
valid: [L_f > L_0, d_f < d_0]
statement: >
  A steel specimen of diameter {d_0=} and gauge length {L_0=} is tested in tension. It yields at {P_Y=}, carries a
  greatest load {P_max=}, and breaks at {P_f=}. With the pieces fitted together, the gauge length is {L_f=} and the
  diameter at the neck is {d_f=}.
figure:
  layout: column
  panels:
    - caption: Before the test
      size: [220, 40]
      bar: {segments: {length: L_0, diameter: d_0}, thickness: 30}
    - caption: After it
      size: [270, 40]
      draw:
        - bar:
            thickness: 28
            total: "{L_f}"
            segments:
              - {length: 4, diameter: 1}
              - {length: 1, diameter: 1, end_diameter: [d_f / d_0, null]}
              - {length: 1, diameter: [d_f / d_0, null], end_diameter: 1}
              - {length: 4, diameter: 1}
        - note: {at: [5, 0], label: "Ø{d_f}", side: above}
steps:
  A_0: {say: Engineering (nominal) stresses use the original area, is: pi * d_0**2 / 4, unit: mm^2}
  sigma_Y: {say: The yield strength comes from the load at yield, is: P_Y / A_0, unit: MPa}
  sigma_u:
    say: The tensile strength comes from the greatest load, not from the load at fracture
    is: P_max / A_0
    also: sigma_Y * P_max / P_Y
    unit: MPa
  e_f:
    say: The elongation is the permanent stretch over the original gauge length
    is: (L_f - L_0) / L_0
    unit: percent
  A_f: {say: The area at the neck, is: pi * d_f**2 / 4, unit: mm^2}
  q: {say: The reduction of area is the area lost over the original area, is: (A_0 - A_f) / A_0, unit: percent}
ask:
  sigma_Y: {prompt: the yield strength}
  sigma_u: {prompt: the ultimate tensile strength}
  e_f: {prompt: the percentage elongation}
  q: {prompt: the percentage reduction of area, marks: 2}
slips:
  breaking-load:
    instead: {sigma_u: P_f / A_0}
    hint: The tensile strength uses the greatest load. The load falls after that, as the neck forms.
  final-length:
    instead: {e_f: (L_f - L_0) / L_f}
    hint: Elongation is measured against the original gauge length.
  diameters-for-areas:
    instead: {q: (d_0 - d_f) / d_0}
    hint: The reduction is of area, which goes as the square of the diameter.
examples:
  - given: {d_0: 12 mm, L_0: 60 mm, P_Y: 32 kN, P_max: 51 kN, P_f: 41 kN, L_f: 75 mm, d_f: 8 mm}
    expect: {sigma_Y: 282.94 MPa, sigma_u: 450.94 MPa, e_f: 25 percent, q: 55.556 percent}
  - given: {d_0: 12 mm, L_0: 60 mm, P_Y: 52.3 kN, P_max: 77.1 kN, P_f: 61.7 kN, L_f: 78.6 mm, d_f: 9.12 mm}
    expect: {sigma_Y: 462.434 MPa, sigma_u: 681.714 MPa, e_f: 31 percent, q: 42.24 percent}
  - given: {d_0: 0.3125 in, L_0: 1.5625 in, P_Y: 5.28 kip, P_max: 7.79 kip, P_f: 6.23 kip, L_f: 1.91 in, d_f: 0.222 in}
    expect: {sigma_Y: 68.8405 ksi, sigma_u: 101.566 ksi, e_f: 22.24 percent, q: 49.5332 percent}
