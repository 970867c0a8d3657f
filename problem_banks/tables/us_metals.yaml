# Round US handbook values, which take the place of metals.yaml in a US edition. As there, rows must not change.
# The families are those of metals.yaml, so that one `where` serves both.
columns: [name, family, E, G, nu, rho, alpha, strength, ultimate]
other: {name: metal, family: metal}
rows:
  - [A36 steel, steel, 29000 ksi, 11200 ksi, 0.3, 490 lbm/ft^3, 6.5e-6 1/degF, 36 ksi, 58 ksi]
  - [high-strength steel, steel, 29000 ksi, 11200 ksi, 0.3, 490 lbm/ft^3, 6.5e-6 1/degF, 50 ksi, 70 ksi]
  - [alloy steel, steel, 29000 ksi, 11200 ksi, 0.29, 490 lbm/ft^3, 6.5e-6 1/degF, 100 ksi, 120 ksi]
  - [stainless steel, stainless, 28000 ksi, 10800 ksi, 0.3, 500 lbm/ft^3, 9.6e-6 1/degF, 35 ksi, 85 ksi]
  - [aluminum alloy, aluminium, 10000 ksi, 3800 ksi, 0.33, 170 lbm/ft^3, 13e-6 1/degF, 35 ksi, 42 ksi]
  - [brass, copper, 15000 ksi, 5600 ksi, 0.34, 530 lbm/ft^3, 11e-6 1/degF, 30 ksi, 55 ksi]
  - [bronze, copper, 16000 ksi, 6000 ksi, 0.34, 550 lbm/ft^3, 10e-6 1/degF, 35 ksi, 60 ksi]
  - [copper, copper, 17000 ksi, 6400 ksi, 0.33, 556 lbm/ft^3, 9.4e-6 1/degF, 30 ksi, 40 ksi]
  - [titanium alloy, titanium, 16500 ksi, 6200 ksi, 0.33, 276 lbm/ft^3, 5.3e-6 1/degF, 120 ksi, 130 ksi]
