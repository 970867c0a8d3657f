id: impact.energy-safety-factor-concept
kind: concept
title: Factor of safety for an energy load
level: 2
minutes: 3
about: the factor of safety for an energy load
question: A member must absorb a given energy. To what should the factor of safety be applied, and why?
answer:
  - say: >-
      It is applied to the energy: the member is sized to absorb the factor times the design energy without yielding.
    marks: 1
  - say: Stress grows as the square root of energy, so a factor $n$ on energy is only $\sqrt{n}$ on stress.
    marks: 1
right:
  - say: The peak stress in an elastic bar grows as the square root of the energy absorbed.
    why: The energy stored is $\sigma^2 V/(2E)$.
    group: a
  - say: A factor of 4 on energy corresponds to a factor of 2 on stress.
    why: Energy goes as the square of the stress, and the square root of 4 is 2.
    group: b
  - say: Doubling the factor on energy doubles the volume needed in a uniform bar.
    why: At the yield stress each unit of volume holds a fixed energy.
    group: c
  - say: A bar at a third of its yield stress holds a ninth of the energy that would yield it.
    why: Energy goes as the square of the stress.
    group: d
  - say: With size and yield stress unchanged, a lower modulus gives a larger factor on energy.
    why: The energy at yield is $\sigma_y^2 V/(2E)$, which rises as $E$ falls.
wrong:
  - say: A factor of safety has the same value whether it is taken on energy or on stress.
    why: The factor on energy is the square of that on stress.
    group: [a, b, d]
  - say: A factor of 3 on energy corresponds to a factor of 9 on stress.
    why: It corresponds to $\sqrt{3}$ on stress.
    group: [a, b]
  - say: Doubling the factor on energy calls for twice the diameter in a rod of given length.
    why: The volume doubles, so the diameter grows by $\sqrt{2}$.
    group: c
  - say: The energy that a uniform rod can absorb elastically is independent of its length.
    why: It is proportional to the volume.
  - say: For a dropped weight it is enough to keep the static stress just below the yield stress.
    why: The peak stress is at least twice the static one.
  - say: A bar's factor of safety on energy is unchanged if its yield stress is doubled.
    why: The energy at yield, and so the factor, grows fourfold.
