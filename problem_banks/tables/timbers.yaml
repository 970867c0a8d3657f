# Along the grain. `bending` and `shear` are working stresses. As in metals.yaml, rows must not change.
columns: [name, E, rho, bending, shear]
other: {name: timber}
rows:
  - [spruce, 9 GPa, 420 kg/m^3, 7 MPa, 0.7 MPa]
  - [pine, 10 GPa, 500 kg/m^3, 8 MPa, 0.8 MPa]
  - [oak, 11 GPa, 720 kg/m^3, 11 MPa, 1.4 MPa]
  - [teak, 12 GPa, 660 kg/m^3, 13 MPa, 1.4 MPa]
  - [Douglas fir, 13 GPa, 530 kg/m^3, 10 MPa, 1 MPa]
