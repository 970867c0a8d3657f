id: axial.rigidity-concept
kind: concept
title: Axial rigidity and flexibility
level: 1
minutes: 3
about: the axial rigidity and flexibility of a uniform elastic bar
question: Define the axial rigidity and the flexibility of a uniform elastic bar.
answer:
  - say: >-
      Axial rigidity is the product $AE$ of the area and Young's modulus: the force per unit axial strain.
    marks: 1
  - say: Flexibility is the extension per unit load, $L/(AE)$.
    marks: 1
right:
  - say: Axial rigidity has the unit of a force.
    why: It is an area times a stress.
    group: a
  - say: Cutting a bar to half its length leaves its axial rigidity unchanged.
    why: $AE$ belongs to the section and the material.
    group: b
  - say: Flexibility is the extension that a unit load produces.
    why: It is the reciprocal of the stiffness.
    group: c
  - say: The flexibilities of bars joined end to end add together.
    why: They carry one force, and their extensions add.
    group: d
  - say: A steel bar has about three times the axial rigidity of an aluminium bar of the same section.
    why: That is the ratio of their Young's moduli.
wrong:
  - say: Axial rigidity has the unit of a force per unit length.
    why: That is the unit of stiffness, $AE/L$.
    group: a
  - say: Doubling the length of a bar halves its axial rigidity.
    why: It halves the stiffness; $AE$ is unchanged.
    group: b
  - say: Flexibility is the load needed to produce a unit extension.
    why: That is the stiffness.
    group: c
  - say: Two equal bars joined end to end are less flexible than one of them alone.
    why: They are twice as flexible.
    group: d
  - say: Doubling the diameter of a round bar doubles its axial rigidity.
    why: The area is four times as large, and so is $AE$.
