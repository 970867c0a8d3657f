id: trial.few-variants
title: Moment of a force
level: 2
draw:
  P: {choose: [3, 7, 11, 13, 17, 19], unit: kN}
  L: {choose: [2, 5], unit: m}
statement: A force of {P} acts at {L} from a wall.
steps:
  M: {say: Moment, is: P * L, unit: kN*m}
ask:
  M: {prompt: the moment at the wall, marks: 1, magnitude: true}
examples:
  - given: {P: 3 kN, L: 2 m}
    expect: {M: 6 kN*m}
