id: impact.gradual-sudden-impact-concept
kind: concept
title: Gradual, sudden and impact loads on an elastic bar
level: 1
minutes: 3
about: gradual, sudden and impact loads on an elastic bar
question: Distinguish between gradual, sudden and impact loads, and compare the stresses that they cause in a bar.
answer:
  - say: >-
      A gradual load grows from zero and gives $P/A$. A sudden load acts in full throughout the extension and gives a
      peak of $2P/A$.
    marks: 1
  - say: A dropped load also brings kinetic energy, and gives more than $2P/A$.
    marks: 1
right:
  - say: A load applied suddenly, with no drop, gives twice the static stress at its peak.
    why: The work $P\delta$ must equal the stored energy $\sigma A\delta/2$, so $\sigma = 2P/A$.
    group: a
  - say: A weight dropped from a height gives more than twice the static stress.
    why: With no drop the factor is already 2, and the drop adds to the energy that must be stored.
    group: b
  - say: For the same area, weight and drop, a longer bar has a smaller peak stress.
    why: The energy is shared over a greater volume.
    group: c
  - say: Once the vibration has died away, the stress settles to its static value.
    why: At rest the bar has only to balance the weight.
  - say: A soft pad lowers the peak stress from a falling weight, because it absorbs some of the energy.
    why: It makes the whole system more flexible, so the weight is stopped over a longer distance by a smaller force.
wrong:
  - say: A load applied with no drop gives only the static stress, however suddenly it acts.
    why: Applied at once, it gives twice the static stress.
    group: [a, b]
  - say: A falling weight gives exactly twice the static stress, whatever the height.
    why: The factor is 2 only for zero drop, and grows with height.
    group: b
  - say: For the same size, weight and drop, a bar of higher modulus has a smaller peak stress.
    why: A stiffer bar stops the weight sooner, so the stress is higher.
    group: c
  - say: Doubling the height of a large drop doubles the peak stress.
    why: The stress goes roughly as the square root of the height.
  - say: A load $P$ applied suddenly does work $P\delta/2$ in reaching the peak extension $\delta$.
    why: It acts in full throughout and does $P\delta$.
    group: a
