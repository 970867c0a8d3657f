id: statics.moment-of-a-force-concept
kind: concept
title: Moment of a force
level: 1
minutes: 3
about: the moment of a force
question: Define the moment of a force about a point, and give its unit.
answer:
  - say: It is the force times the perpendicular distance from the point to its line of action.
    marks: 1
  - say: It measures the turning effect, is clockwise or anticlockwise, and has the unit N·m.
    marks: 1
right:
  - say: The lever arm is the perpendicular distance from the point to the line of action.
    why: Only the offset of the line of action gives a turning effect, wherever along it the force is applied.
    group: a
  - say: A force has no moment about any point on its own line of action.
    why: The lever arm from such a point is zero.
    group: b
  - say: The moment of a couple is the same about every point in its plane.
    why: Its forces are equal and opposite, so only the distance between them enters the sum.
    group: c
  - say: A force's moment can be clockwise about one point and anticlockwise about another.
    why: Points on opposite sides of its line of action give opposite senses.
    group: d
  - say: A longer spanner eases a tight nut, because the same force then has more moment.
    why: The moment is the force times the lever arm.
wrong:
  - say: The lever arm is always the distance from the point to where the force is applied.
    why: It is the perpendicular distance to the line of action.
    group: [a, b]
  - say: A moment is a force per unit distance and is measured in N/m.
    why: It is force times distance, in N·m.
  - say: A downward force has a clockwise moment about every point in its plane.
    why: The sense depends on which side of the force the point lies.
    group: [b, d]
  - say: A couple has no moment about the point midway between its two forces.
    why: Both forces turn the same way about that point.
    group: c
  - say: A force has a moment about a point only if the body is free to turn there.
    why: The moment exists whether or not the body can turn.
us_edition:
  replace:
    N·m: lb·ft
    N/m: lb/ft
