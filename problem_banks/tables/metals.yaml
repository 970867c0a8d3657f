# Round handbook values. `strength` is the yield or proof stress, and `ultimate` the tensile strength.
# A change to a row, or a new row, changes which numbers a seed gives: add a new table instead.
columns: [name, family, E, G, nu, rho, alpha, strength, ultimate]
other: {name: metal, family: metal}
rows:
  - [mild steel, steel, 200 GPa, 78 GPa, 0.28, 7850 kg/m^3, 12e-6 1/K, 250 MPa, 410 MPa]
  - [structural steel, steel, 210 GPa, 81 GPa, 0.3, 7850 kg/m^3, 12e-6 1/K, 355 MPa, 490 MPa]
  - [alloy steel, steel, 205 GPa, 80 GPa, 0.29, 7850 kg/m^3, 11.5e-6 1/K, 650 MPa, 850 MPa]
  - [stainless steel, stainless, 195 GPa, 75 GPa, 0.3, 8000 kg/m^3, 17e-6 1/K, 240 MPa, 580 MPa]
  - [aluminium alloy, aluminium, 70 GPa, 26 GPa, 0.33, 2700 kg/m^3, 23e-6 1/K, 240 MPa, 290 MPa]
  - [brass, copper, 100 GPa, 37 GPa, 0.34, 8500 kg/m^3, 19e-6 1/K, 200 MPa, 380 MPa]
  - [bronze, copper, 110 GPa, 41 GPa, 0.34, 8800 kg/m^3, 18e-6 1/K, 240 MPa, 420 MPa]
  - [copper, copper, 120 GPa, 45 GPa, 0.34, 8900 kg/m^3, 17e-6 1/K, 200 MPa, 280 MPa]
  - [titanium alloy, titanium, 114 GPa, 43 GPa, 0.33, 4430 kg/m^3, 9e-6 1/K, 830 MPa, 900 MPa]
