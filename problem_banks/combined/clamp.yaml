id: combined.clamp
title: Eccentric load on the frame of a C-clamp
level: 2
minutes: 11
draw:
  t: {range: [8, 16], step: 2, unit: mm}
  h: {range: [20, 45], step: 5, unit: mm}
  c: {range: [40, 100], step: 5, unit: mm}
  P: {range: [1, 8], step: 0.2, unit: kN}
  sigma_allow: {range: [120, 180], step: 10, unit: MPa}
require: 45 MPa < sigma_i < 0.9 * sigma_allow
statement: >
  A C-clamp grips a block with a force {P=}, so the block pushes its jaws apart. The line of the force is {c=} from the
  inner edge of the straight back of the frame. At $a$–$a$ the back is a rectangle, {h=} deep in the plane of the frame
  and {t=} thick.
figure:
  alt: >
    A C-shaped frame, open to the right, with forces {P} pushing its jaws apart on a line {c} from the inner edge of its
    back. The back is {h} deep at the section a–a.
  panels:
    - size: [230, 230]
      draw:
        - polygon:
            through: [[0, c], [1.2 * c, c], [1.2 * c, c + 0.8 * h], [-0.6 * h, c + 0.8 * h], [-h, c + 0.4 * h],
              [-h, -c - 0.4 * h], [-0.6 * h, -c - 0.8 * h], [1.2 * c, -c - 0.8 * h], [1.2 * c, -c], [0, -c]]
            fill: light
        - force: {at: [c, c], value: P, angle: 90 deg, push: true, length: 34}
        - force: {at: [c, -c], value: P, push: true, length: 34}
        - line: {through: [[c, 0.3 * c], [c, 0.8 * c]], stroke: centre}
        - cutting_plane: {from: [-h, -0.3 * c, -6, 0], to: [0, -0.3 * c, 6, 0], label: $a$}
        - dimension: {from: [0, 0.4 * c], to: [c, 0.4 * c], label: "{c}", side: "on"}
    - {caption: Section $a$–$a$, size: [80, 50], section: {shape: rectangle, width: h, depth: t}}
steps:
  e:
    say: Cut at $a$–$a$ and keep the upper part. The force's arm $e$ is measured to the centroid of the cut
    figure:
      size: [100, 70]
      draw:
        - polygon:
            through: [[0, 0], [0, c], [1.2 * c, c], [1.2 * c, c, 0, 26], [0, c, -18, 26], [0, c, -30, 14], [0, 0, -30,
              0]]
            fill: light
        - force: {at: [c, c], value: [1, $P$], angle: 90 deg, push: true}
        - cut: {at: [0, 0, -15, 0], facing: -90 deg, depth: 30, normal: [1, $P$], moment: [1, $M$]}
        - dimension: {from: [0, c, -15, 26], to: [c, c, 0, 26], label: $e$, side: above}
    is: c + h / 2
    unit: mm
  M: {say: The cut carries a tension $P$ and a bending moment, is: P * e, unit: N*m}
  sigma_a: {say: The tension alone gives an even stress, is: P / (t * h), unit: MPa}
  sigma_b:
    say: "The moment alone gives this at each edge, as a rectangle's section modulus is $t h^2/6$"
    is: 6 * M / (t * h**2)
    unit: MPa
  sigma_i: {say: "Opening the jaws stretches the inner edge, so there the two add", is: sigma_a + sigma_b, unit: MPa}
  sigma_o:
    say: At the outer edge the bending stress is compressive
    is: sigma_a - sigma_b
    also: 2 * sigma_a - sigma_i
    unit: MPa
  P_max:
    say: "The inner edge governs, and its stress is proportional to the force"
    is: P * sigma_allow / sigma_i
    unit: kN
ask:
  sigma_i: {prompt: the normal stress at the inner edge of $a$–$a$, marks: 3, positive: tension}
  sigma_o: {prompt: the normal stress at its outer edge, positive: tension}
  P_max: {prompt: "the greatest clamping force, if the stress at $a$–$a$ may not exceed {sigma_allow=}"}
slips:
  arm-to-edge:
    instead: {e: c}
    hint: The moment is taken about the centroid of the section, which is half its depth beyond the inner edge.
  bending-alone:
    instead: {sigma_a: 0 MPa}
    hint: The section carries the force itself as well as its moment.
  wrong-axis:
    instead: {sigma_b: 6 * M / (h * t**2)}
    hint: The size that is squared in the section modulus is the one in the plane of bending.
examples:
  - given: {t: 10 mm, h: 30 mm, c: 60 mm, P: 2 kN, sigma_allow: 150 MPa}
    expect: {sigma_i: 106.67 MPa, sigma_o: -93.333 MPa, P_max: 2.8125 kN}
  - given: {t: 8 mm, h: 45 mm, c: 90 mm, P: 2.4 kN, sigma_allow: 180 MPa}
    expect: {sigma_i: 106.667 MPa, sigma_o: -93.3333 MPa, P_max: 4.05 kN}
  - given: {t: 0.5625 in, h: 1.5 in, c: 3 in, P: 1.1 kip, sigma_allow: 26 ksi}
    expect: {sigma_i: 20.8593 ksi, sigma_o: -18.2519 ksi, P_max: 1.37109 kip}
