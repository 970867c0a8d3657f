id: materials.proof-stress-concept
kind: concept
title: Offset yield strength
level: 1
minutes: 3
about: the offset yield strength, or proof stress, of a metal
question: >-
  What is the 0.2% proof stress (offset yield strength) of a metal, and how is it read from a stress–strain curve?
answer:
  - say: It is the stress that leaves a permanent strain of 0.002, and it serves where there is no clear yield point.
    marks: 1
  - say: Draw a line from a strain of 0.002, parallel to the elastic line, and read the stress where it cuts the curve.
    marks: 1
right:
  - say: The offset line is drawn parallel to the first, straight part of the curve.
    why: The metal unloads along such a line.
    group: a
  - say: Unloading from the 0.2% proof stress leaves a strain of 0.002.
    why: The elastic strain is recovered and the offset remains.
    group: b
  - say: A proof stress is quoted for metals that have no clear yield point.
    why: It gives a repeatable figure where yielding is gradual.
    group: c
  - say: A larger offset gives a higher proof stress in a metal that strain hardens.
    why: The line cuts the rising curve farther along.
    group: d
  - say: The 0.2% proof stress lies above the limit of proportionality.
    why: The curve has already left the straight line there.
wrong:
  - say: The offset line is drawn parallel to the stress axis.
    why: It has the slope of the elastic line.
    group: a
  - say: At the 0.2% proof stress the total strain is 0.002.
    why: That is the plastic strain; the elastic strain is added to it.
    group: b
  - say: A bar loaded to its proof stress returns to its original length when unloaded.
    why: It keeps the offset strain.
    group: b
  - say: A proof stress is the stress at which the test piece finally breaks in two.
    why: It marks the start of appreciable yielding.
    group: c
  - say: The proof stress of a metal is the same whatever offset is chosen.
    why: It changes with the offset, which must be stated.
    group: d
