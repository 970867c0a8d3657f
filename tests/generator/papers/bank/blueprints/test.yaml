heading: [Faculty of Engineering, Trial Examination]
title: Strength of Materials
minutes: 60
marks: 17
instructions: [Take $g$ as given., Show your working.]
sections:
  - title: Section A
    questions:
      - parts:
          - {id: rods.stress, marks: 2}
          - {id: rods.hanger, marks: 5}
  - title: Section B
    questions:
      - marks: 5
        either: [{id: spans.beam}, {id: rods.hanger-2}]
  - title: Section C
    attempt: 1
    questions:
      - {id: spans.beam-2, marks: 5}
      - {id: rods.hanger-3, marks: 5}
