# Round US handbook values, which take the place of steels.yaml in a US edition. As there, rows must not change.
columns: [name, E, G, nu, rho, alpha, strength, ultimate]
other: {name: metal}
rows:
  - [A36 steel, 29000 ksi, 11200 ksi, 0.3, 490 lbm/ft^3, 6.5e-6 1/degF, 36 ksi, 58 ksi]
  - [steel, 29000 ksi, 11600 ksi, 0.25, 490 lbm/ft^3, 6.5e-6 1/degF, 42 ksi, 60 ksi]
  - [steel, 29000 ksi, 11000 ksi, 0.32, 490 lbm/ft^3, 6.6e-6 1/degF, 40 ksi, 62 ksi]
  - [high-strength steel, 29000 ksi, 11200 ksi, 0.3, 490 lbm/ft^3, 6.5e-6 1/degF, 50 ksi, 70 ksi]
  - [carbon steel, 30000 ksi, 11500 ksi, 0.3, 490 lbm/ft^3, 6.5e-6 1/degF, 60 ksi, 90 ksi]
