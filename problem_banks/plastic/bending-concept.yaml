id: plastic.bending-concept
kind: concept
title: Plastic moment and shape factor
subtopic: plasticity
level: 2
minutes: 7
about: the bending of an elastic, perfectly plastic beam
question: Define the yield moment, the plastic moment and the shape factor, and say where the plastic neutral axis lies.
answer:
  - The yield moment brings the furthest fibre to the yield stress.
  - say: The plastic moment brings the whole section to yield. The shape factor is its ratio to the yield moment.
    marks: 2
  - say: The plastic neutral axis divides the section into equal areas.
    marks: 2
right:
  - say: The neutral axis of a fully plastic section divides its area in half.
    why: Tension and compression are at one stress, and their forces must be equal.
    group: axis
  - say: A rectangle can carry half as much moment again as first makes it yield.
    why: Its plastic modulus is $bd^2/4$, and its elastic one $bd^2/6$.
  - say: An I-section bent about its strong axis has a smaller shape factor than a rectangle.
    why: Most of its area is already near the yield stress at first yield.
    group: shape
  - say: Strain still varies linearly over the depth after the outer fibres yield.
    why: Plane sections stay plane, whatever the material does.
    group: linear
  - say: The neutral axis of a tee moves as yield spreads through it.
    why: Its centroid is not on the line that halves its area.
    group: axis
wrong:
  - say: The neutral axis of a fully plastic section always passes through its centroid.
    why: It halves the area, which is the same line only in some sections.
    group: axis
  - say: The shape factor of a section rises with the yield stress of its steel.
    why: The yield stress cancels from the ratio.
  - say: A beam can take no more moment once its outermost fibre has yielded.
    why: The fibres inside are still elastic, and take more.
  - say: Stress still varies linearly over the depth after the outer fibres yield.
    why: It stays at the yield stress in those fibres.
    group: linear
  - say: An I-section has a large shape factor, since its flanges are far from the axis.
    why: That leaves little in reserve, and the factor is only about 1.15.
    group: shape
  - say: The plastic modulus of a section is smaller than its elastic modulus.
    why: It is larger, by the shape factor.
