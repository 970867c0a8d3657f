id: statics.equal-forces
title: Two equal forces from their resultant
level: 1
minutes: 4
draw:
  R: {range: [40, 900], step: 10, unit: N}
  theta: {range: [25, 150], step: 5, unit: deg}
valid: theta < 180 deg
require: [theta != 120 deg, theta != 90 deg]
statement: Two forces of equal size act at a point, with an angle of {theta} between them. Their resultant is {R}.
steps:
  alpha: {say: The resultant of equal forces bisects the angle between them, is: theta / 2, unit: deg}
  P: {say: Resolve both forces along the resultant, from: R = 2 * P * cos(alpha), is: R / (2 * cos(alpha)), unit: N}
ask:
  P: {prompt: the size of each force, marks: 3, magnitude: true}
slips:
  whole-angle:
    instead: {alpha: theta}
    hint: Each force makes only half the given angle with the resultant.
  cosine-rule-sign:
    instead: {P: R / (2 * sin(alpha))}
    hint: In the parallelogram law the term $2PQ\cos\theta$ is added.
  added-as-numbers:
    instead: {P: R / 2}
    hint: Forces add as plain numbers only when they point the same way.
examples:
  - given: {R: 34.641016 N, theta: 60 deg}
    expect: {P: 20 N}
