id: stress.generalised-hookes-law-concept
kind: concept
title: Generalised Hooke's law
level: 3
minutes: 15
about: the generalised Hooke's law
question: >-
  State the generalised Hooke's law. Explain why there are at most 21 independent elastic constants, and only two for an
  isotropic solid.
answer:
  - say: >-
      Each stress component is linear in all the strain components, $\sigma_{ij} = C_{ijkl}\,\varepsilon_{kl}$, which
      gives 81 coefficients.
    marks: 2
  - say: Stress and strain are symmetric, with six independent components each, which leaves 36.
    marks: 2
  - say: >-
      A strain energy function exists, and the order of its second derivatives does not matter, so the 6 by 6 matrix is
      symmetric: 21 remain.
    marks: 2
  - say: >-
      Three perpendicular planes of material symmetry uncouple the shears from the normal components and from one
      another, which leaves 9.
    marks: 2
  - say: >-
      The same response in every direction leaves 2, such as $E$ and $\nu$:
      $\varepsilon_x = (\sigma_x - \nu(\sigma_y + \sigma_z))/E$ and $\gamma_{xy} = \tau_{xy}/G$, with
      $G = E/(2(1 + \nu))$.
    marks: 2
right:
  - say: The symmetry of stress and of strain cuts the 81 coefficients to 36.
    why: Six independent stresses each depend on six independent strains.
    group: a
  - say: The existence of a strain energy function makes the stiffness matrix symmetric.
    why: Each coefficient is a second derivative of the energy, whose order does not matter.
    group: b
  - say: An orthotropic solid has nine independent elastic constants.
    why: It has three Young's moduli, three shear moduli and three independent Poisson's ratios.
    group: c
  - say: In an anisotropic solid, a normal stress alone can cause shear strain.
    why: Without planes of symmetry, nothing makes the coefficients that couple them vanish.
    group: d
  - say: The law holds only while each stress is a linear function of the strains.
    why: Its coefficients are constants, which cannot describe yield or a curved response.
wrong:
  - say: The symmetry of stress and of strain alone cuts the 81 coefficients to 21.
    why: It leaves 36; a strain energy function is needed to reach 21.
    group: [a, b]
  - say: 'An isotropic solid has three independent elastic constants: $E$, $G$ and $\nu$.'
    why: $G = E/(2(1 + \nu))$, so only two are independent.
    group: c
  - say: In an isotropic solid, the strain along an axis depends only on the stress along it.
    why: The other two normal stresses contribute through Poisson's ratio.
    group: d
  - say: Any homogeneous solid has just two independent elastic constants.
    why: That needs isotropy; a homogeneous crystal may have 21.
    group: c
  - say: In an isotropic solid, a shear stress alone causes a change of volume.
    why: In linear elasticity it changes only the shape.
    group: d
