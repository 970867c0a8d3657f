id: bending.rect-point-load
title: Bending stress in a rectangular beam under a point load
level: 2
minutes: 12
draw:
  b: {range: [40, 75], step: 5, unit: mm}
  d: {range: [1.6 * b, 2.5 * b], step: 10, unit: mm}
  e: {range: [0.12 * d, 0.38 * d], step: 5, unit: mm}
  L: {range: [14 * d, 28 * d], step: 0.2, unit: m}
  a: {range: [0.2 * L, 0.8 * L], step: 0.1, unit: m}
  W: {range: [5, 50], step: 1, unit: kN}
valid: 0 <= a <= L and e <= d
require: [50 MPa < sigma < 180 MPa, abs(2 * a - L) > 0.1 * L]
statement: >
  A steel beam of rectangular section, {b=} wide and {d=} deep, is simply supported over a span of {L=}. It carries a
  downward load of {W=} at {a=} from the left support. Ignore its own weight.
figure:
  panels:
    - beam: {length: L, supports: {pin: 0, roller: L}, loads: {point: W, at: a}}
    - size: [110, 130]
      draw:
        - section: {shape: rectangle, width: b, depth: d, levels: [d - e]}
        - dimension: {from: [b, d - e], to: [b, d], label: "{e}"}
steps:
  Z:
    say: >
      Plane sections stay plane, so stress is proportional to distance from the neutral axis. Adding up its moment over
      the section gives the bending equation, $\sigma = My/I$. The section modulus is $I = bd^3/12$ divided by the
      distance $d/2$ to the outermost fibres
    is: b * d**2 / 6
    unit: mm^3
  R_A:
    say: Take moments about the right support B to find the reaction at the left support A
    figure:
      beam:
        {length: L, supports: {pin: 0, roller: L}, points: {A: 0, B: L}, loads: {point: W, at: a}, reactions: names}
    from: R_A * L = W * (L - a)
    is: W * (L - a) / L
    unit: kN
  M_max: {say: "The moment is greatest under the load, where the shear force changes sign", is: R_A * a, unit: kN*m}
  sigma:
    say: The stress is greatest in the outermost fibres, at the section where the moment is greatest
    is: M_max / Z
    unit: MPa
  M_mid:
    say: Cut the beam at midspan and take moments of the forces to the left{if 2 * a < L}, which include the load{end}
    figure:
      beam:
        {length: L, supports: {pin: 0, roller: L}, points: {A: 0, B: L}, loads: {point: W, at: a}, reactions: names,
         cut: {at: L / 2}}
    is: R_A * L / 2 - W * mac(L / 2 - a)
    unit: kN*m
  y:
    say: The bending equation needs the fibre's distance from the neutral axis, which is at mid-depth
    is: d / 2 - e
    unit: mm
  I: {say: "It also needs the second moment of area, which follows from the section modulus", is: Z * d / 2, unit: mm^4}
  sigma_e:
    say: Stress is proportional to that distance, and a sagging moment compresses the fibres above the axis
    is: M_mid * y / I
    unit: MPa
    also:
      - M_max * L / (2 * max(a, L - a)) * y / I
      - sigma * L / max(a, L - a) * y / d
      - (M_max * L / (2 * a) - W * mac(L / 2 - a)) * y / I
solution_figures:
  - beam:
      {length: L, supports: {pin: 0, roller: L}, loads: {point: W, at: a},
       points: {A: 0, B: L}, reactions: values, diagrams: [shear, moment]}
  - section:
      {shape: rectangle, width: b, depth: d, axes: neutral, levels: [d - e],
       stress: {is: M_mid * (d / 2 - y) / I, title: "Stress at midspan\n(tension positive)", marks: [d - e]}}
ask:
  Z: {prompt: the section modulus}
  M_max: {prompt: the greatest bending moment, marks: 2, magnitude: true}
  sigma: {prompt: the greatest bending stress, marks: 1.5, magnitude: true}
  sigma_e:
    prompt: the {if 2 * e <= d}compressive{else}tensile{end} stress at midspan in the fibre {e} below the top face
    marks: 2.5
    magnitude: true
slips:
  greatest-moment-used:
    when: 2 * a != L
    instead: {M_mid: M_max}
    hint: The fibre is at midspan, where the moment is less than it is under the load.
  depth-as-distance:
    instead: {y: e}
    hint: In $My/I$, the distance $y$ is from the neutral axis, not from the top face.
  central-load:
    when: 2 * a != L
    instead: {M_max: W * L / 4}
    hint: $WL/4$ holds only for a load at midspan. Find a reaction, then take moments about the load.
us_edition:
  symbols: {Z: S}
examples:
  - given: {b: 2 cm, d: 4 cm, L: 1.5 m, W: 2 kN, a: 0.5 m, e: 1 cm}
    expect: {Z: 5333.3 mm^3, M_max: 0.66667 kN*m, sigma: 125 MPa, sigma_e: 46.875 MPa}
