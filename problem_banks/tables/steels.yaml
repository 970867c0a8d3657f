# Steels for structures and machines. The columns are those of metals.yaml, and so is the rule against changing rows.
columns: [name, E, G, nu, rho, alpha, strength, ultimate]
other: {name: metal}
rows:
  - [mild steel, 200 GPa, 78 GPa, 0.28, 7850 kg/m^3, 12e-6 1/K, 250 MPa, 410 MPa]
  - [steel, 200 GPa, 80 GPa, 0.25, 7800 kg/m^3, 12e-6 1/K, 300 MPa, 450 MPa]
  - [steel, 205 GPa, 79 GPa, 0.3, 7850 kg/m^3, 12e-6 1/K, 275 MPa, 430 MPa]
  - [structural steel, 210 GPa, 81 GPa, 0.3, 7850 kg/m^3, 12e-6 1/K, 355 MPa, 490 MPa]
  - [carbon steel, 207 GPa, 80 GPa, 0.29, 7850 kg/m^3, 11.5e-6 1/K, 420 MPa, 620 MPa]
