# Indian equal angles to IS 808, a selection.
# As in metals.yaml, rows must not change.
shape: angle
unit: mm
columns: [name, d, b, t, root, toe]
rows:
  - [ISA 40×40×5, 40, 40, 5, 5.5, 3]
  - [ISA 50×50×6, 50, 50, 6, 6, 3]
  - [ISA 65×65×6, 65, 65, 6, 6.5, 4]
  - [ISA 75×75×8, 75, 75, 8, 7, 4.5]
  - [ISA 90×90×10, 90, 90, 10, 8.5, 5.5]
  - [ISA 100×100×10, 100, 100, 10, 8.5, 5.5]
  - [ISA 130×130×12, 130, 130, 12, 10, 6.5]
  - [ISA 150×150×16, 150, 150, 16, 12, 8]
