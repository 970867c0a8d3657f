id: stress.shear-strain-energy-concept
kind: concept
title: Strain energy and shear strain energy
level: 2
minutes: 3
about: strain energy and shear strain energy
question: Distinguish between total strain energy and shear strain energy.
answer:
  - say: >-
      Total strain energy is all the elastic work stored, $\sigma^2/(2E)$ per unit volume in simple tension. It has a
      volume-change part, from the mean stress, and a shape-change part.
    marks: 1
  - say: >-
      Shear strain energy is the shape-change part, $\tau^2/(2G)$ per unit volume in pure shear. It is zero under equal
      stress in all directions.
    marks: 1
right:
  - say: In an isotropic solid the total splits into a volume-change part and a shape-change part.
    why: The mean stress changes only the volume, and what is left of the stress changes only the shape.
    group: a
  - say: Equal pressure in all directions stores no shear strain energy in an isotropic solid.
    why: The solid shrinks without changing its shape.
    group: b
  - say: Pure shear stores $\tau^2/(2G)$ per unit volume, all of it by change of shape.
    why: Its mean normal stress is zero, so the volume does not change.
    group: c
  - say: A bar in simple tension stores some of its energy as shear strain energy.
    why: It grows longer and thinner, so its shape changes as well as its volume.
    group: d
  - say: Von Mises' theory of yielding is based on the shear strain energy alone.
    why: Tests show that equal pressure in all directions does not make metals yield.
  - say: Both energies grow fourfold when every stress is doubled in a linear material.
    why: Each is a stress times a strain, and the strain doubles too.
wrong:
  - say: Shear strain energy is the part of the total that is due to the change of volume.
    why: It is the part due to the change of shape.
    group: [a, c]
  - say: Equal pressure in all directions stores no strain energy of any kind.
    why: It stores energy by changing the volume.
    group: b
  - say: Pure shear stores $\tau^2/(2E)$ per unit volume, where $E$ is Young's modulus.
    why: The modulus is $G$.
    group: c
  - say: Shear strain energy is zero whenever the faces of an element carry only normal stress.
    why: It is zero only if the three principal stresses are equal.
    group: d
  - say: Shear strain energy can exceed the total when the mean stress is compressive.
    why: The volume-change part is never negative.
    group: a
