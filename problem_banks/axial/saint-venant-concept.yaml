id: axial.saint-venant-concept
kind: concept
title: Saint-Venant's principle and uniform stress
subtopic: normal-stress
level: 1
minutes: 3
about: when the stress in an axially loaded bar is uniform
question: State Saint-Venant's principle, and say when the stress in a bar may be taken as $P/A$.
answer:
  - Loads with the same resultant cause nearly the same stresses, except close to where they act.
  - The stress is $P/A$ if the load passes through the centroid, away from the ends, holes and steps.
right:
  - say: About one width from a point load, the stress across a solid bar is nearly uniform.
    why: The local disturbance dies away over about the greatest size of the section.
    group: distance
  - say: Far from the grips, the stress depends only on the resultant of their forces.
    why: That is Saint-Venant's principle.
    group: grips
  - say: A pull must act through the centroid of the section to cause uniform stress.
    why: A uniform stress has its resultant at the centroid.
    group: centroid
  - say: Close to a point load, $P/A$ still gives the mean normal stress on the section.
    why: Equilibrium fixes the total force, however it is spread.
    group: mean
  - say: A small hole raises the stress beside it but barely alters the extension of a long bar.
    why: It disturbs only a short length.
    group: hole
wrong:
  - say: The peak of stress under a point load carries on along the whole length of a solid bar.
    why: It dies away within about one width.
    group: [distance, grips]
  - say: Changing the kind of grip changes the stress at the middle of a long specimen.
    why: Only the resultant matters so far from the grips.
    group: grips
  - say: Any pull that is parallel to the axis causes uniform stress.
    why: A pull off the centroid also bends the bar.
    group: centroid
  - say: Close to a point load, $P/A$ gives the greatest normal stress on the section.
    why: It gives the mean. The peak is much higher.
    group: mean
  - say: The stress beside a small hole is always the load divided by the area that is left.
    why: That is only the mean; at the edge of the hole it is up to three times as great.
    group: hole
