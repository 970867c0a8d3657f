# Ninety minutes, 40 marks, on weeks 1 to 7 of the ready-made Mechanics of Solids.
heading: [Department of Mechanical Engineering, Mid-Term Test]
title: Mechanics of Solids
minutes: 90
marks: 40
instructions:
  - Attempt all questions. Marks are shown in the right-hand margin.
  - Show your working, and give numerical answers to four significant figures, with their units.
  - A non-programmable calculator may be used. Figures are not to scale.
syllabus:
  stress-and-strain: [axial, impact]
  compound-stress: [stress]
  sections: [sections]
  beams: [beams]
without:
  [stress-concentration, three-dimensional-stress, generalised-hooke, strain-transformation, principal-axes,
   indeterminate-beams, beams.continuous-beam-concept, impact.weight-on-beam, impact.weight-on-beam-formula,
   stress.absolute-shear, stress.block-diagonal, stress.brittle-coulomb-mohr, stress.energy-density-concept,
   stress.energy-density-from-strain, stress.energy-density-from-stress, stress.energy-from-strain-formula,
   stress.energy-from-stress-formula, stress.equilibrium-equations-concept, stress.generalised-hookes-law-concept,
   stress.greatest-shear-concept, stress.inclined-plane-and-strains, stress.rotated-element,
   stress.shaft-distortion-energy,
   stress.shear-in-anisotropic-material-concept, stress.stress-from-strain, stress.stress-tensor-concept]
sections:
  - questions:
      - parts:
          - {count: 4, marks: 2, kind: concept, level: 1}
      - marks: 7
        topic: axial
        subtopic: [normal-stress, axial-deformation, indeterminate-bars, thermal-stress]
        kind: numerical
        level: [1, 2]
      - {marks: 8, topic: compound-stress, subtopic: [stress-transformation, principal-stresses], kind: numerical, level: [1, 2]}
      - {marks: 7, topic: sections, subtopic: second-moments, kind: numerical, level: [1, 2]}
      - {marks: 10, topic: beams, subtopic: shear-and-moment, kind: numerical, diagrams: true}
