id: bending.neutral-axis-concept
kind: concept
title: Neutral surface and the neutral axis
level: 1
minutes: 3
about: the neutral surface and the neutral axis
question: Define the neutral surface and the neutral axis of a beam.
answer:
  - say: The neutral surface is the layer that neither stretches nor shortens, and so has no bending stress.
    marks: 1
  - say: The neutral axis is the line in which that surface cuts a cross-section.
    marks: 1
right:
  - say: Fibres in the neutral surface keep their original length as the beam bends.
    why: They lie between the fibres that stretch and those that shorten.
    group: a
  - say: The neutral axis is the line where the neutral surface cuts a cross-section.
    why: The surface runs along the beam, and the axis is its trace on one section.
    group: b
  - say: The bending stress changes sign from one side of the neutral axis to the other.
    why: One side is stretched and the other shortened.
    group: c
  - say: Material at the neutral axis can carry shear stress although it has no bending stress.
    why: In most sections the transverse shear stress is greatest there.
    group: d
  - say: A small hole weakens a beam in bending least when it is drilled along the neutral axis.
    why: The material that it removes carried almost no bending stress.
wrong:
  - say: The neutral surface is the layer that stays flat while the rest of the beam bends.
    why: It curves with the beam; only its length is unchanged.
    group: a
  - say: The neutral axis of a section is the line in it along which the load acts.
    why: In symmetrical bending it is square to the plane of loading.
    group: b
  - say: Every kind of stress is zero at the neutral axis of a transversely loaded beam.
    why: The shear stress is often greatest there.
    group: d
  - say: The neutral axis always lies at half the depth of the section.
    why: It passes through the centroid, which need not be at mid-depth.
  - say: In elastic bending, the neutral axis moves towards the tension face as the moment grows.
    why: It stays at the centroid while the beam is linearly elastic.
    group: c
