id: materials.fatigue-concept
kind: concept
title: Fatigue and the endurance limit
subtopic: material-behaviour
level: 1
minutes: 4
about: the fatigue of metals
question: What is fatigue, and what is meant by the endurance limit?
answer:
  - say: >-
      Fatigue is fracture by the slow growth of a crack under repeated stress, which may be well below the static
      strength.
    marks: 1
  - say: The endurance limit is the amplitude of fully reversed stress below which a specimen lasts indefinitely.
    marks: 1
right:
  - say: A part can break by fatigue at a nominal stress below its yield stress.
    why: Local slip at a flaw starts a crack, which grows with each cycle.
    group: a
  - say: A tensile mean stress lowers the amplitude that a part can endure.
    why: It holds cracks open, as the Goodman line allows for.
    group: b
  - say: Fatigue cracks usually start at a notch or a flaw in the surface.
    why: The local stress is highest there.
    group: c
  - say: Many steels have an endurance limit, while aluminium alloys have none that is clear.
    why: The S–N curve of such a steel levels out, but that of aluminium goes on falling.
    group: d
  - say: The stress amplitude is half the difference of the greatest and least stresses.
    why: It is measured from the mean to a peak.
    group: e
wrong:
  - say: A part is safe from fatigue if its nominal stress stays below yield.
    why: Most fatigue failures happen below yield.
    group: a
  - say: Fatigue life depends only on the greatest stress in the cycle.
    why: It depends chiefly on the amplitude, and also on the mean.
    group: b
  - say: A rough surface usually lengthens the fatigue life of a part.
    why: Scratches act as notches, and shorten it.
    group: c
  - say: The endurance limit of a steel is about equal to its tensile strength.
    why: For a polished specimen it is about half of it.
    group: d
  - say: The stress amplitude is half the sum of the greatest and least stresses.
    why: That is the mean stress.
    group: e
