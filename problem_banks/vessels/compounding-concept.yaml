id: vessels.compounding-concept
kind: concept
title: Why cylinders are compounded
level: 2
minutes: 3
about: why cylinders are compounded
question: Why are thick cylinders compounded?
answer:
  - say: >-
      In a single wall the bore is highly stressed and the outside underused. A shrink fit puts the bore in hoop
      compression beforehand.
    marks: 1
  - say: This evens out the hoop stress under pressure, so the same wall holds more.
    marks: 1
right:
  - say: The shrink fit lowers the hoop tension at the bore under working pressure.
    why: It leaves a hoop compression there, which the pressure must first overcome.
    group: a
  - say: The shrink fit raises the final hoop stress in the outer tube and lowers it at the bore.
    why: The contact pressure stretches the outer tube and squeezes the inner one.
    group: b
  - say: A compound cylinder can hold more pressure elastically than a plain one of the same size.
    why: The stress is shared more evenly through the wall, so its peak is lower.
    group: c
  - say: Too much interference can overstress the outer tube.
    why: The hoop tension from the fit adds to that from the fluid.
    group: d
  - say: Merely thickening a very thick wall gains little, because the added metal is lightly stressed.
    why: The hoop stress falls away quickly from the bore.
wrong:
  - say: The shrink fit lowers the hoop tension in both tubes under working pressure.
    why: It raises the tension in the outer tube.
    group: b
  - say: Two tubes of one steel that just touch are stronger than one wall of the same size.
    why: With no interference they act as that single wall.
    group: a
  - say: The greater the interference, the more pressure the cylinder can always hold.
    why: Beyond an optimum the outer tube governs.
    group: d
  - say: Compounding is needed because a plain thick wall yields first at the outside.
    why: It yields first at the bore.
    group: [a, c]
  - say: The inner tube is heated for assembly.
    why: The outer is heated, or the inner cooled.
  - say: The two tubes must be of different metals, since tubes of one metal cannot exert pressure on each other.
    why: The pressure comes from the interference, whatever the metals.
