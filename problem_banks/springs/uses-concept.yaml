id: springs.uses-concept
kind: concept
title: Uses of springs
level: 1
minutes: 3
about: the uses of springs
question: State four uses of springs.
answer:
  - say: They cushion shock, as in a vehicle's suspension, and measure force, as in a spring balance.
    marks: 1
  - say: They store energy, as in a clock, and hold parts in contact, as in a valve or a clutch.
    marks: 1
right:
  - say: A buffer spring lowers the peak force of a blow by lengthening the stopping distance.
    why: The same energy is absorbed over a longer distance, so the force is less.
    group: a
  - say: A spring balance has an even scale because deflection is proportional to load.
    why: Equal steps of load then give equal steps of movement.
    group: b
  - say: A clock's mainspring stores energy and gives it back slowly.
    why: Winding bends it elastically, and the escapement lets it unwind a little at a time.
    group: c
  - say: A valve spring keeps the follower in contact with its cam.
    why: A cam can only push, so the spring supplies the return force.
    group: d
  - say: A spring in a safety valve sets the pressure at which the valve begins to open.
    why: The valve lifts when the pressure's force exceeds the spring's preload.
wrong:
  - say: A stiffer buffer spring gives a smaller peak force when it stops a given wagon.
    why: For the same energy the peak force rises with stiffness.
    group: a
  - say: An ideal spring cushions a blow by turning its energy into heat.
    why: It stores the energy and returns it; a damper dissipates it.
  - say: A spring balance reads the same for a given mass on the Moon as on the Earth.
    why: It measures force, and the weight is less on the Moon.
    group: b
  - say: A wound spring can give back more work than was done in winding it.
    why: It can return at most what was stored.
    group: c
  - say: A spring exerts a force only while its length is changing.
    why: The force depends on its deflection, not on its motion.
    group: d
