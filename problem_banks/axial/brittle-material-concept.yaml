id: axial.brittle-material-concept
kind: concept
title: Brittle materials
level: 1
minutes: 3
about: brittle materials
question: Describe how a brittle material behaves in a tension test, and name one.
answer:
  - say: It shows no yield point and no necking, and breaks at its greatest stress.
    marks: 1
  - say: The strain at fracture is very small. Grey cast iron is an example.
    marks: 1
right:
  - say: A brittle bar in tension breaks at the greatest stress that it reaches.
    why: It does not neck, so its curve has no falling part.
    group: a
  - say: A brittle bar breaks with little or no reduction in its cross-section.
    why: Necking needs plastic flow, of which it has almost none.
    group: b
  - say: Grey cast iron is much stronger in compression than in tension.
    why: Its graphite flakes act as cracks, which tension opens and compression closes.
  - say: A material can have a high strength and still be brittle.
    why: Brittleness is a lack of plastic strain, whatever the stress at fracture.
    group: d
  - say: Small cracks weaken a brittle bar badly, because it cannot yield to blunt them.
    why: Without plastic flow, the stress at a crack's tip stays very high.
    group: [a, b]
wrong:
  - say: A material is called brittle when it breaks at a low stress.
    why: Brittleness is small strain at fracture; hardened steel is strong and brittle.
    group: d
  - say: A brittle bar in tension forms a short, sharp neck just before it breaks.
    why: Necking needs plastic flow, which a brittle material lacks.
    group: [a, b]
  - say: Grey cast iron shows a distinct yield point shortly before fracture.
    why: Its curve has no yield point.
    group: a
  - say: A brittle bar in tension breaks with a cup-and-cone surface.
    why: That is a ductile fracture; a brittle one is flat and square to the pull.
    group: b
  - say: Brittle metals absorb more energy before fracture than ductile ones of equal strength.
    why: The small strain leaves little area under the curve.
