id: columns.euler-limitations-concept
kind: concept
title: Limitations of Euler's formula
level: 2
minutes: 3
about: the limitations of Euler's formula
question: State the limitations of Euler's formula, and the range of slenderness in which it holds.
answer:
  - say: It assumes a perfectly straight, centrally loaded, elastic strut, and takes no account of crushing.
    marks: 1
  - say: >-
      So it overestimates the load of a short column, and holds only above a slenderness of $\pi\sqrt{E/\sigma_c}$,
      about 80 for mild steel.
    marks: 1
right:
  - say: Euler's formula overestimates the load that a short column can carry.
    why: A short column yields or crushes before it reaches Euler's stress.
    group: a
  - say: For mild steel the formula fails below a slenderness of some 80 to 100.
    why: Euler's stress, $\pi^2 E/\lambda^2$, reaches the yield stress at about that slenderness.
    group: b
  - say: Initial crookedness makes a real steel strut fail below its Euler load.
    why: The bow grows with the load, and its bending stress starts the steel yielding.
    group: c
  - say: The formula takes no account of the crushing strength of the material.
    why: It holds only the stiffness, the section and the length.
    group: d
  - say: The formula fails once the stress passes the limit of proportionality, since it relies on $E$.
    why: Beyond that limit the material is less stiff than $E$ says.
wrong:
  - say: Euler's formula errs on the safe side when it is used for a short column.
    why: It predicts more than the crushing load, which is unsafe.
    group: a
  - say: For mild steel the formula holds only when the slenderness is below about 80.
    why: It holds only above that value.
    group: [a, b]
  - say: The formula includes an allowance for a small eccentricity of the load.
    why: It assumes a perfectly central load.
    group: c
  - say: The slenderness at which the formula starts to apply is the same for all materials.
    why: It is $\pi\sqrt{E/\sigma_c}$, which depends on the material.
    group: d
  - say: The formula gives the size of the sideways deflection as well as the critical load.
    why: The amplitude is left undetermined.
