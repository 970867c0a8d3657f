id: impact.toughness-concept
kind: concept
title: Modulus of toughness
level: 1
minutes: 3
about: the modulus of toughness
question: Define the modulus of toughness and say why it matters.
answer:
  - say: 'It is the whole area under the stress-strain curve up to fracture: the energy absorbed per unit volume.'
    marks: 1
  - say: It needs both strength and ductility, and governs resistance to fracture under a blow.
    marks: 1
right:
  - say: The modulus of toughness is the area under the stress-strain curve up to fracture.
    why: That area is the work done on a unit of volume in breaking it.
    group: a
  - say: A high toughness calls for both strength and ductility.
    why: The area under the curve is large only if the curve is both high and long.
    group: b
  - say: Most of the energy that mild steel absorbs before fracture goes into plastic strain.
    why: Its strain at fracture is a hundred or more times its strain at yield.
    group: c
  - say: One steel can have less resilience than another and yet more toughness.
    why: Resilience depends on the elastic limit, and toughness mainly on the plastic strain that follows.
    group: d
  - say: The modulus of toughness is an energy per unit volume, measured in J/m³.
    why: It is an area under a curve of stress against strain, and so is work divided by volume.
    group: a
  - say: Toughness matters for a crash barrier, because it must absorb energy without breaking.
    why: The barrier stops a vehicle by deforming plastically, and toughness measures the energy that this can take.
    group: a
wrong:
  - say: The modulus of toughness is the area under the curve up to the elastic limit.
    why: That is the modulus of resilience.
    group: a
  - say: Of two materials, the one with the higher ultimate stress is always the tougher.
    why: A strong but brittle material absorbs little energy.
    group: [b, d]
  - say: Toughness is the resistance of a surface to scratching and indentation.
    why: That is hardness.
    group: a
  - say: Grey cast iron is tougher than mild steel because it deforms less before breaking.
    why: Little deformation means little energy absorbed.
    group: b
  - say: The energy measured by the modulus of toughness is all recovered on unloading.
    why: In a ductile metal nearly all of it is dissipated.
    group: c
  - say: The modulus of toughness can be calculated from Young's modulus and the yield stress.
    why: It depends on the whole curve up to fracture.
    group: a
  - say: Structural steel usually becomes tougher as it is cooled far below freezing.
    why: It tends to become brittle.
us_edition:
  replace:
    J/m³: in·lb/in³
