id: bending.unequal-fibres-concept
kind: concept
title: Sections that are not symmetrical about the neutral axis
level: 2
minutes: 3
us_edition: true
about: sections that are not symmetrical about the neutral axis
question: How are the bending stresses found in a section, such as a T, that is not symmetrical about its neutral axis?
answer:
  - say: >-
      Find the centroid first, then $I$ about the axis through it, and apply $\sigma = My/I$ to the top and the bottom.
    marks: 1
  - say: >-
      These fibres are at different distances from the axis, so their stresses differ; the farther has the larger
      stress.
    marks: 1
right:
  - say: The larger bending stress is at the face that is farther from the centroid.
    why: The stress is proportional to the distance from the neutral axis.
    group: a
  - say: The section has two section moduli, one for the top face and one for the bottom.
    why: Each is $I$ over that face's own distance from the axis.
    group: b
  - say: The total tensile force on the section still equals the total compressive force.
    why: There is no axial force, whatever the shape.
  - say: A sagging cast-iron beam is best placed with its larger flange at the bottom.
    why: That brings the axis nearer the tension face, and cast iron is weak in tension.
    group: d
  - say: With different allowable stresses in tension and compression, both faces must be checked.
    why: The face with the smaller stress may have the smaller limit.
wrong:
  - say: The top and bottom faces have equal stresses, since the forces must balance.
    why: The forces balance, but the faces are at different distances from the axis.
    group: [a, b]
  - say: An ordinary T-section has its largest bending stress at the outer face of the flange.
    why: The flange is nearer the centroid; the tip of the web has more stress.
    group: a
  - say: The greatest bending stress is found by using the larger of the section moduli.
    why: The smaller modulus gives the greater stress.
    group: b
  - say: The second moment in $My/I$ is taken about the axis at half the depth.
    why: It is taken about the centroidal axis.
  - say: Turning a T-beam upside down leaves its greatest tensile stress unchanged.
    why: The tension face is then at a different distance from the axis.
    group: d
  - say: The face with the larger stress must be the one in tension, since tension always governs a beam.
    why: The farther face has the larger stress, whatever its sign.
    group: a
