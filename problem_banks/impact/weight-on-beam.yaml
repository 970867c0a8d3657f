id: impact.weight-on-beam
title: Weight dropped on the middle of a simply supported beam
level: 3
minutes: 15
us_edition: true
draw:
  W: {range: [600, 1200], step: 50, unit: N}
  h: {range: [10, 40], step: 5, unit: mm}
  L: {range: [1.5, 2.5], step: 0.25, unit: m}
  b: {range: [35, 50], step: 5, unit: mm}
  d: {range: [60, 80], step: 5, unit: mm}
  E: {choose: [200, 210], unit: GPa}
require: [sigma_max < 250 MPa, W > 77 kN/m^3 * b * d * L, delta_max < L / 100]
statement: >
  A weight of {W=} falls from rest through {h=} on to the middle of a simply supported steel beam of span {L=}. The
  section is a rectangle {b=} wide and {d=} deep. The weight does not bounce, the beam stays elastic and no energy is
  lost. Ignore the mass of the beam, include the work that the weight does while the beam deflects, and take {E=}.
figure:
  alt: A weight of {W} is {h} above the middle of a simply supported beam of span {L}, {b} wide and {d} deep.
  panels:
    - caption: The drop is not to scale
      draw:
        - beam: {length: L, supports: {pin: 0, roller: L}}
        - rect: {from: [0.46 * L, 0.14 * L], to: [0.54 * L, 0.21 * L], fill: mid}
        - text: {at: [0.5 * L, 0.21 * L], label: "{W}", side: above}
        - line: {through: [[0.55 * L, 0.14 * L], [0.62 * L, 0.14 * L]], stroke: thin}
        - dimension: {from: [0.6 * L, 0, 0, 4], to: [0.6 * L, 0.14 * L], label: "{h}", side: "on"}
    - {section: {shape: rectangle, width: b, depth: d}, size: [60, 80], caption: Section}
steps:
  I: {say: "The beam bends about its horizontal axis, so it is the depth that is cubed", is: b * d**3 / 12, unit: mm^4}
  delta_st:
    say: At rest the weight would cause the standard deflection under a central load
    symbol: '\delta_{\mathrm{st}}'
    is: W * L**3 / (48 * E * I)
    unit: mm
  n:
    say: >
      At the lowest point the beam resists with $nW$ and has stored all the work of the weight, which gives a quadratic
      in $n$; take its positive root
    from: [W * (h + n * delta_st) = n**2 * W * delta_st / 2, n**2 = 2 * n + 2 * h / delta_st]
    is: 1 + sqrt(1 + 2 * h / delta_st)
  delta_max: {say: "The beam is linear, so the factor multiplies the static deflection", is: n * delta_st, unit: mm}
  M_max:
    say: The blow bends the beam as a static central load $nW$ would
    figure:
      caption: The static load that has the same effect as the blow
      beam:
        length: L
        supports: {pin: 0, roller: L}
        loads: {point: [n * W, "$nW$ = {n * W | kN}"], at: L / 2}
        deflected: true
        diagrams: [moment]
    is: n * W * L / 4
    unit: kN*m
  sigma_max:
    say: The bending stress is greatest at the top and bottom faces, half the depth from the neutral axis
    is: M_max * d / (2 * I)
    also: [6 * E * d * delta_max / L**2]
    unit: MPa
ask:
  delta_st: {prompt: the midspan deflection if the weight merely rested on the beam, marks: 2, positive: down}
  n: {prompt: "the impact factor, the ratio of the greatest deflection to that at rest", marks: 2}
  delta_max: {prompt: the greatest midspan deflection, positive: down}
  sigma_max: {prompt: the greatest bending stress, marks: 2, magnitude: true}
slips:
  sudden:
    instead: {n: 2}
    hint: An impact factor of two is for no drop at all. Here the weight is already moving when it meets the beam.
  large-drop:
    instead: {n: sqrt(2 * h / delta_st)}
    hint: The large-drop form leaves out the work done while the beam deflects. Solve the full quadratic.
  sides-swapped:
    instead: {b: d, d: b}
    hint: In $bd^3/12$ it is the depth, measured in the plane of bending, that is cubed.
examples:
  - given: {W: 800 N, h: 20 mm, L: 2 m, b: 40 mm, d: 60 mm, E: 200 GPa}
    expect: {delta_st: 0.92593 mm, n: 7.6483, delta_max: 7.0818 mm, sigma_max: 127.47 MPa}
