id: bending.select-rolled-section
title: Select the lightest rolled steel section for a beam
level: 2
minutes: 12
tables:
  shapes:
    from: ipe
    us: w_shapes
    columns: [name, mass, d, I_x, S_x]
    only:
      [IPE 220, IPE 240, IPE 270, IPE 300, IPE 330, IPE 360, IPE 400, IPE 450, IPE 500,
       W8×21, W10×26, W10×39, W12×22, W12×35, W12×50, W14×30, W16×40, W16×57, W18×60, W21×44, W21×62]
draw:
  L: {range: [4, 9], step: 0.5, unit: m}
  w: {range: [4, 20], step: 1, unit: kN/m}
  P: {range: [15, 80], step: 5, unit: kN}
  sigma_allow: {range: [140, 180], step: 5, unit: MPa}
require: [S_req > 270 cm^3, sigma < 0.97 * sigma_allow]
statement: >
  A steel beam is to be simply supported over a span of {L}. It will carry a uniform load of {w}, which allows for its
  own weight, and a point load of {P} at midspan. The allowable bending stress is {sigma_allow}, and the beam is braced
  against buckling sideways. These sections are in stock; $d$ is the depth, and $S_x$ the elastic section modulus for
  bending about the strong axis.
figure:
  beam: &beam
    length: L
    supports: {pin: 0, roller: L}
    points: {A: 0, B: L}
    loads: [{udl: w}, {point: P, at: L / 2}]
steps:
  M:
    say: >
      The loading is symmetrical, so the reaction $R_A$ is half of it and the moment is greatest at midspan. Cut just
      left of the point load, and take moments about the cut
    figure: {beam: {<<: *beam, reactions: names, cut: {at: [L / 2, $L/2$], keep: left}}}
    from: M = (w * L + P) / 2 * (L / 2) - w * L / 2 * (L / 4)
    is: w * L**2 / 8 + P * L / 4
    unit: kN*m
  S_req:
    say: By the flexure formula the greatest stress is $M/S$, so the section modulus must be at least
    is: M / sigma_allow
    unit: cm^3
  section:
    say: Of the sections whose modulus is large enough, take the one of least mass
    pick: shapes
    where: section.S_x >= S_req
    least: section.mass
  sigma: {say: The stress follows from the modulus of the section that is used, is: M / section.S_x, unit: MPa}
solution_figures:
  beam: {<<: *beam, diagrams: [moment]}
ask:
  M: {prompt: the greatest bending moment, marks: 2, magnitude: true}
  S_req: {prompt: the least section modulus that will do, marks: 1.5}
  section: {prompt: 'Which is the lightest section that is strong enough?', marks: 1.5}
  sigma: {prompt: the greatest bending stress in that section, magnitude: true}
slips:
  uniform-load-at-midspan:
    instead: {M: (w * L + P) * L / 4}
    hint: A load that is spread along the span bends it only half as much as the same load at midspan.
  point-load-spread:
    instead: {M: (w * L + P) * L / 8}
    hint: The point load is not spread along the span. Find its moment separately and add it.
  whole-depth:
    instead: {sigma: M * section.d / section.I_x}
    hint: The furthest fibre is half the depth from the neutral axis.
us_edition:
  replace:
    least mass: least weight
    section.mass: section.weight
  tables:
    shapes: {columns: {name: {}, weight: Weight, d: {}, I_x: {}, S_x: {}}}
examples:
  - given: {L: 6 m, w: 10 kN/m, P: 30 kN, sigma_allow: 165 MPa}
    expect: {M: 90 kN*m, S_req: 545.45 cm^3, section: IPE 300, sigma: 161.58 MPa}
  - given: {L: 6 m, w: 16 kN/m, P: 45 kN, sigma_allow: 170 MPa}
    expect: {M: 139.5 kN*m, S_req: 820.588 cm^3, section: IPE 360, sigma: 154.314 MPa}
  # Examples use the SI table, so this one stops short of the choice of section.
  - given: {L: 14 ft, w: 1 kip/ft, P: 5 kip, sigma_allow: 23 ksi}
    expect: {M: 42 kip*ft, S_req: 21.913 in^3}
