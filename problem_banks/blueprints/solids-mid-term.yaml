# Ninety minutes, 40 marks, on weeks 1 to 7 of the ready-made Mechanics of Solids.
heading: [Department of Mechanical Engineering, Mid-Term Test]
title: Mechanics of Solids
minutes: 90
marks: 40
instructions:
  - Attempt all questions. Marks are shown in the right-hand margin.
  - Show your working, and give numerical answers to four significant figures, with their units.
syllabus:
  stress-and-strain: [axial, impact]
  compound-stress: [stress]
  sections: [sections]
  beams: [beams]
without:
  [stress-concentration, three-dimensional-stress, generalised-hooke, strain-transformation, principal-axes,
   indeterminate-beams, stress.energy-density-from-strain, stress.stress-from-strain]
sections:
  - questions:
      - parts:
          - {count: 4, marks: 2, kind: concept, level: 1}
      - {marks: 8, topic: stress-and-strain, kind: numerical, level: [1, 2]}
      - {marks: 8, topic: compound-stress, kind: numerical, level: [1, 2]}
      - {marks: 6, topic: sections, kind: numerical, level: [1, 2]}
      - {marks: 10, topic: beams, kind: numerical, level: [1, 2], diagrams: true}
