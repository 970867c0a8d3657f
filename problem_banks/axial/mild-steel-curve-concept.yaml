id: axial.mild-steel-curve-concept
kind: concept
title: Stress-strain curve of mild steel
level: 1
minutes: 8
about: the stress-strain curve of mild steel
question: Sketch the nominal stress-strain curve of mild steel in tension, and explain its main points.
answer:
  - say: The curve is straight up to the limit of proportionality; the elastic limit lies just beyond.
    marks: 1
  - say: >-
      At the upper yield point the stress drops to the lower yield point, and strain then grows at nearly constant
      stress.
    marks: 1
  - say: Strain hardening follows, and the stress rises to its peak, the ultimate stress.
    marks: 1
  - say: A neck then forms, and the nominal stress falls because it is based on the original area.
    marks: 1
  - say: The bar breaks at the neck, at a strain of about 20 to 25 %. The sketch shows these points in order.
    marks: 1
right:
  - say: Just after yielding, the strain grows a good deal at nearly constant stress.
    why: This is the yield plateau.
    group: a
  - say: Necking begins at about the point where the nominal stress is greatest.
    why: From there, hardening can no longer make up for the loss of area.
    group: b
  - say: The nominal stress falls before fracture because it is based on the original area.
    why: The neck carries less load, though the true stress in it still rises.
    group: c
  - say: Strain hardening comes between the yield plateau and the ultimate stress.
    why: After the plateau, more stress is needed for more strain, up to the peak.
  - say: The straight part of the curve covers only a tiny share of the strain to fracture.
    why: Yield comes at a strain of about 0.1 %, and fracture at 20 % or more.
    group: e
wrong:
  - say: Necking begins at the upper yield point and causes the drop in stress there.
    why: Necking begins much later, at the ultimate stress.
    group: b
  - say: The ultimate stress is the nominal stress at the instant when the bar breaks.
    why: It is the peak of the curve; the nominal stress at fracture is lower.
    group: c
  - say: The true stress in the neck falls steadily between the peak load and fracture.
    why: The neck's area shrinks faster than the load, so the true stress rises.
    group: c
  - say: About half of the strain at fracture is elastic and the rest is plastic.
    why: The elastic strain is about 0.2 % in a total of over 20 %.
    group: e
  - say: The lower yield point is reached first, and the upper yield point follows it.
    why: The stress reaches the upper point and then drops to the lower.
    group: a
