id: bending.reinforced-concrete-concept
kind: concept
title: Elastic bending of cracked reinforced concrete
subtopic: composite-beams
level: 2
minutes: 7
about: the elastic theory of a cracked reinforced concrete beam
question: State the assumptions of the elastic theory of a reinforced concrete beam, and how its neutral axis is found.
answer:
  - Plane sections stay plane, and the bars do not slip in the concrete.
  - say: Both materials obey Hooke's law, but the concrete carries no tension.
    marks: 2
  - say: The axis passes through the centroid of the compressed concrete and the steel, scaled by the modular ratio.
    marks: 2
right:
  - say: The concrete on the tension side of the neutral axis is left out of the section.
    why: It is taken to have cracked.
    group: cracked
  - say: The main bars of a cantilever under downward load belong near its top face.
    why: It hogs, so the top is in tension.
    group: place
  - say: The pull in the bars equals the thrust in the concrete.
    why: The section carries no axial force.
    group: force
  - say: Adding more tension steel moves the neutral axis towards the bars.
    why: More concrete must be in compression to balance their first moment.
    group: axis
  - say: In the transformed section, the area of the bars is multiplied by the modular ratio.
    why: At one strain, steel carries that many times the stress of concrete.
    group: ratio
wrong:
  - say: The neutral axis of a rectangular beam lies at mid-depth, whatever the area of steel.
    why: It passes through the centroid of the transformed section.
    group: axis
  - say: The main bars do most good when they are placed at the neutral axis.
    why: The strain is zero there, so they would carry nothing.
    group: place
  - say: The bars carry more force than the concrete, because steel is stiffer.
    why: The two forces are equal, and form a couple.
    group: force
  - say: The stress in the concrete is taken as uniform over the compressed zone.
    why: In the elastic theory it rises linearly from the neutral axis.
  - say: In the transformed section, the area of the bars is divided by the modular ratio.
    why: Steel is the stiffer, so it stands for a larger area of concrete.
    group: ratio
  - say: The concrete round the bars is taken to share the tension with them.
    why: It is taken to have cracked, and to carry none.
    group: cracked
