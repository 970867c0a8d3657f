id: statics.free-body-diagram-concept
kind: concept
title: Free-body diagrams
level: 1
minutes: 3
about: free-body diagrams
question: What is a free-body diagram, and how is one drawn? Say how a smooth contact and a string are shown.
answer:
  - say: >-
      The body is isolated and drawn with its weight, the applied loads and a reaction for each contact that is removed.
    marks: 1
  - say: A smooth contact pushes along the common normal, and a string pulls along its own length.
    marks: 1
right:
  - say: The diagram shows only forces that act on the chosen body from outside it.
    why: Internal forces come in equal and opposite pairs, which cancel.
    group: a
  - say: A smooth surface pushes on a body along the common normal at the contact.
    why: Without friction there is no force along the surface.
    group: b
  - say: A light, taut string can only pull on a body, along its own length.
    why: It cannot resist compression or bending.
  - say: A reaction drawn in the wrong sense simply comes out negative.
    why: The equations are algebraic, so the sign corrects the guess.
    group: d
  - say: Every support that is taken away must be replaced by the reactions it can exert.
    why: The reactions stand for all that the support did to the body.
wrong:
  - say: The diagram includes the forces that the body exerts on its supports.
    why: Those act on the supports, not on the body.
    group: a
  - say: The reaction of a smooth surface is vertical, whatever the slope of the surface.
    why: It is normal to the surface.
    group: b
  - say: Forces between parts inside the chosen body must be drawn on the diagram.
    why: They cancel in pairs and are left out.
    group: a
  - say: The true sense of each reaction must be known before the equations are written.
    why: A wrong guess just gives a negative value.
    group: d
  - say: The normal reaction on a block is always equal to the block's weight.
    why: It differs on a slope or when other forces act.
