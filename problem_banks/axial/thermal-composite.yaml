id: axial.thermal-composite
title: Rod and tube joined at the ends, heated or cooled
level: 3
minutes: 14
us_edition: true
draw:
  rod: {table: metals}
  tube: {table: metals, where: abs(tube.alpha - rod.alpha) > 4e-6 1/K}
  E_r: rod.E
  E_t: tube.E
  alpha_r: rod.alpha
  alpha_t: tube.alpha
  d_r: {choose: [15, 20, 25, 30], unit: mm}
  d_t: {range: [d_r + 4 mm, d_r + 15 mm], step: 5, unit: mm}
  D_t: {range: [d_t + 6 mm, d_t + 14 mm], step: 2, unit: mm}
  dT: {range: [30, 120], step: 10, unit: K, signed: true}
valid: d_t < D_t
require: [abs(sigma_r) < 120 MPa, abs(sigma_t) < 120 MPa]
statement: >
  {rod.name | A} rod of diameter {d_r} lies centrally in {tube.name | a} tube of outside diameter {D_t} and inside
  diameter {d_t}. They are rigidly joined at both ends while free of stress, and carry no load. The temperature of both
  then {if dT < 0}falls{else}rises{end} by {abs(dT)}. For the rod take {E_r=} and {alpha_r=}, and for the tube {E_t=}
  and {alpha_t=}.
figure:
  sleeve:
    length: [1, null]
    rod: d_r
    bore: d_t
    tube: D_t
    rod_note: "{rod.name | cap}"
    tube_note: "{tube.name | cap}"
steps:
  A_r: {say: The rod carries its force on a solid round section, is: pi * d_r**2 / 4, unit: mm^2}
  A_t:
    say: The tube carries its force on the ring between its two diameters
    is: pi * (D_t**2 - d_t**2) / 4
    unit: mm^2
  EA_r: {say: The rod resists strain by its axial rigidity, is: E_r * A_r, unit: kN, symbol: (EA)_r}
  EA_t: {say: So does the tube, is: E_t * A_t, unit: kN, symbol: (EA)_t}
  misfit:
    say: >-
      If they were free, the tube would end up {if misfit > 0}longer{else}shorter{end} than the rod, by the difference
      of their thermal strains
    is: (alpha_t - alpha_r) * dT
    symbol: \Delta\varepsilon
  free_body:
    say: >-
      Cut the rod and the tube, and balance one end. Draw the force $N$ in the rod as a tension
    figure:
      alt: An end plate is pulled by the rod and pushed by the tube.
      size: [60, 90]
      draw:
        - rect: {from: [0, 0], to: [0.3, 2], fill: dark}
        - force: {at: [0, 1.85], value: [1, $N/2$], angle: 0, push: true}
        - force: {at: [0, 1], value: [1, $N$], angle: 180 deg}
        - force: {at: [0, 0.15], value: [1, $N/2$], angle: 0, push: true}
  N:
    say: >-
      With no load, a tension $N$ in the rod needs an equal compression in the tube; the joints keep the lengths
      equal, so the two elastic strains take up that difference
    from: misfit = N / EA_r + N / EA_t
    is: misfit * EA_r * EA_t / (EA_r + EA_t)
    unit: kN
  sigma_r:
    say: The rod carries $N$, and so is {if N > 0}stretched{else}compressed{end} by the tube
    is: N / A_r
    unit: MPa
  sigma_t: {say: The tube carries the opposite force on its own area, is: -sigma_r * A_r / A_t, unit: MPa}
ask:
  sigma_r: {prompt: the stress in the rod, marks: 5.5, positive: tension}
  sigma_t: {prompt: the stress in the tube, marks: 1.5, positive: tension}
slips:
  fully-restrained:
    instead: {sigma_r: -E_r * alpha_r * dT, sigma_t: -E_t * alpha_t * dT}
    hint: The assembly is free to change length. Only the difference in expansion is prevented.
  opposite-stresses: {instead: {sigma_t: -sigma_r}, hint: It is the forces that are equal and opposite.}
  senses-swapped: {instead: {N: -N}, hint: The part that would be the longer if free is compressed.}
examples:
  - given: {d_r: 20 mm, D_t: 50 mm, d_t: 40 mm, dT: 50 K, E_r: 200 GPa, E_t: 100 GPa, alpha_r: 12e-6 1/K,
            alpha_t: 18e-6 1/K}
    expect: {sigma_r: 31.765 MPa, sigma_t: -14.118 MPa}
  - given: {d_r: 15 mm, D_t: 30 mm, d_t: 20 mm, dT: 190 K, E_r: 1e5 N/mm^2, E_t: 2.1e5 N/mm^2, alpha_r: 18e-6 1/K,
            alpha_t: 11e-6 1/K}
    expect: {sigma_r: -109.53 MPa, sigma_t: 49.288 MPa}
  - given: {d_r: 15 mm, D_t: 24 mm, d_t: 18 mm, dT: 190 K, E_r: 100 GPa, E_t: 210 GPa, alpha_r: 18e-6 1/K,
            alpha_t: 11e-6 1/K}
    expect: {sigma_r: -93.322 MPa, sigma_t: 83.323 MPa}
