id: axial.stress-concept
kind: concept
title: Stress and its kinds
level: 1
minutes: 3
about: stress and its kinds
question: Define stress, give its unit and name its kinds.
answer:
  - say: Stress is the internal resisting force per unit area of a section, in Pa or N/mm².
    marks: 1
  - say: Normal stress acts at right angles to the section and is tensile or compressive; shear stress acts along it.
    marks: 1
right:
  - say: Stress is the internal force that the material carries per unit area of a section.
    why: That is its definition.
    group: a
  - say: Shear stress always acts along the plane of the section on which it is found.
    why: The component across the plane is the normal stress.
    group: b
  - say: A stress of 1 N/mm² is exactly the same as a stress of 1 MPa.
    why: There are a million square millimetres in a square metre.
    group: c
  - say: One section of a member can carry normal and shear stress at the same time.
    why: The force on it can have components both across it and along it.
  - say: A stepped rod pulled at its ends has most stress in its thinnest part.
    why: Every part carries the same force, and stress is force over area.
wrong:
  - say: Stress is the total internal force that the material carries across a section.
    why: That is the stress resultant; stress is force per unit area.
    group: a
  - say: Compressive stress acts along a section, while tensile stress acts across it.
    why: Both are normal stresses and act at right angles to the section.
    group: b
  - say: A stress of 1 N/mm² is the same as a stress of 1 kPa.
    why: A square metre holds a million square millimetres, so it is 1 MPa.
    group: c
  - say: Under equal pulls, a steel rod has less stress than a copper rod of the same size.
    why: The stress is load over area, whatever the material.
  - say: Doubling the diameter of a rod under a given pull halves the stress in it.
    why: The area is four times as large, so the stress falls to a quarter.
us_edition:
  replace:
    in Pa or N/mm²: in psi or ksi
    1 N/mm² is exactly the same as a stress of 1 MPa: 1 ksi is exactly the same as a stress of 1000 psi
    There are a million square millimetres in a square metre: A kip is 1000 lb, and both act on a square inch
    1 N/mm² is the same as a stress of 1 kPa: 1 psi is the same as a stress of 12 lb/ft²
    A square metre holds a million square millimetres, so it is 1 MPa:
      A square foot holds 144 square inches, so it is 144 lb/ft²
