id: axial.bolt-and-tube-concept
kind: concept
title: Bolt tightened through a tube
level: 2
minutes: 3
about: a bolt tightened through a tube
question: >-
  A nut is tightened on a bolt that passes through a tube. State the two conditions that give the forces in them.
answer:
  - say: 'Equilibrium: with no outside load, the tension in the bolt equals the compression in the tube.'
    marks: 1
  - say: 'Compatibility: the advance of the nut equals the stretch of the bolt plus the shortening of the tube.'
    marks: 1
right:
  - say: With no outside load, the bolt's tension always equals the tube's compression.
    why: A cut through both shows that nothing else can balance either force.
    group: a
  - say: The nut's advance past snug is the bolt's stretch plus the tube's shortening.
    why: Between them, the two changes in length must take up what the nut has moved.
    group: b
  - say: With no outside load, the member of smaller area has the larger stress.
    why: The forces are equal, and stress is force over area.
    group: c
  - say: For a given turn of the nut, a stiffer tube gives a larger force in the bolt.
    why: The tube gives less, so the bolt must stretch by more of the advance.
    group: d
  - say: One turn of a single-start nut always advances it along the bolt by one pitch.
    why: On a single-start thread the lead equals the pitch.
wrong:
  - say: With no outside load, bolt and tube have equal stresses whatever their areas.
    why: The forces are equal; the stresses depend on the areas.
    group: [a, c]
  - say: The bolt stretches by the full distance that the nut advances past snug.
    why: Part of the advance is taken up by the tube's shortening.
    group: b
  - say: The bolt's stretch always equals the shortening of the tube around it.
    why: They are equal only if the two have the same stiffness.
    group: [a, b]
  - say: Tightening the nut puts the bolt in compression and the tube in tension.
    why: The bolt is stretched and the tube is squeezed.
    group: a
  - say: For a given turn of the nut, a finer thread gives a larger force in the bolt.
    why: A finer thread advances less, so the force is smaller.
    group: d
  - say: An outside pull on the bolt's ends adds in full to its tension inside the still-tight tube.
    why: Part of the pull goes to relieve the tube's compression.
