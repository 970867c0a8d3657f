id: vessels.shrink-fit-formula
kind: formula
title: Stresses due to a shrink fit
level: 3
minutes: 13
symbols:
  p_s: [10, 40, MPa]
  r_i: [50, 90, mm]
  r_j: [110, 150, mm]
  r_o: [170, 220, mm]
working:
  r: m
  A_1: Pa
  B_1: N
  A_2: Pa
  B_2: N
latex: {sigma_j_outer: '\sigma_{j}'}
statement: >-
  {if asked.sigma_j_outer}A tube of radii {r_j} and {r_o}{else}An outer tube{end} is shrunk on to a tube of radii {r_i}
  and {r_j}, causing a contact pressure {p_s} between them. No other pressure acts. Lamé's equations may be assumed.
figure:
  size: [190, 190]
  rings: {radii: [r_i, r_j, [r_o, '{if asked.sigma_j_outer}{r_o}{end}']]}
derivation:
  - from: standard
    say: Lamé's equations for the inner tube, with tension positive, are
    is:
      - sigma_r1(r) = A_1 - B_1 / r**2
      - sigma_h1(r) = A_1 + B_1 / r**2
    marks: 1.5
  - from: boundary
    say: Its bore is free, and the contact pressure acts outside it
    solve:
      - sigma_r1(r_i) = 0
      - sigma_r1(r_j) = -p_s
    gives:
      - A_1 = -p_s * r_j**2 / (r_j**2 - r_i**2)
      - B_1 = -p_s * r_i**2 * r_j**2 / (r_j**2 - r_i**2)
    marks: 1.5
  - say: The hoop stress at its bore is compressive
    is: sigma_bore = sigma_h1(r_i) = -2 * p_s * r_j**2 / (r_j**2 - r_i**2)
  - from: standard
    say: The outer tube has constants of its own
    is:
      - sigma_r2(r) = A_2 - B_2 / r**2
      - sigma_h2(r) = A_2 + B_2 / r**2
    marks: 0.5
  - from: boundary
    say: The contact pressure acts inside it, and its outside is free
    solve:
      - sigma_r2(r_j) = -p_s
      - sigma_r2(r_o) = 0
    gives:
      - A_2 = p_s * r_j**2 / (r_o**2 - r_j**2)
      - B_2 = p_s * r_j**2 * r_o**2 / (r_o**2 - r_j**2)
    marks: 1.5
  - say: Its hoop stress at the junction is tensile
    is: sigma_j_outer = sigma_h2(r_j) = p_s * (r_o**2 + r_j**2) / (r_o**2 - r_j**2)
ask:
  sigma_bore: {prompt: the hoop stress at the bore of the inner tube, unit: Pa, positive: tension}
  sigma_j_outer: {prompt: the hoop stress in the outer tube at the junction, unit: Pa, positive: tension}
agrees_with:
  - template: vessels.compound-cylinder
    pin: {p: 0 MPa}
    symbols: {p_s: p_s, r_i: d_i / 2, r_j: d_j / 2, r_o: d_o / 2}
    results: {sigma_bore: sigma_bore, sigma_j_outer: sigma_j_outer}
