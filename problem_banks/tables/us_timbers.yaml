# Round values for teaching, which take the place of timbers.yaml in a US edition. As there, rows must not change.
columns: [name, E, rho, bending, shear]
other: {name: timber}
rows:
  - [spruce, 1300 ksi, 26 lbm/ft^3, 1000 psi, 100 psi]
  - [white pine, 1400 ksi, 26 lbm/ft^3, 1200 psi, 120 psi]
  - [oak, 1600 ksi, 45 lbm/ft^3, 1600 psi, 200 psi]
  - [southern pine, 1800 ksi, 37 lbm/ft^3, 1800 psi, 175 psi]
  - [Douglas fir, 1900 ksi, 33 lbm/ft^3, 1500 psi, 150 psi]
