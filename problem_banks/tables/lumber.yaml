# Dressed timber to the US standard PS 20, named by its nominal size in inches: dry up to 4 in thick, and green above.
# As in metals.yaml, rows must not change.
shape: rectangle
unit: in
columns: [name, d, b]
rows:
  - [2×4, 3.5, 1.5]
  - [2×6, 5.5, 1.5]
  - [2×8, 7.25, 1.5]
  - [2×10, 9.25, 1.5]
  - [2×12, 11.25, 1.5]
  - [3×4, 3.5, 2.5]
  - [3×6, 5.5, 2.5]
  - [3×8, 7.25, 2.5]
  - [3×10, 9.25, 2.5]
  - [3×12, 11.25, 2.5]
  - [4×4, 3.5, 3.5]
  - [4×6, 5.5, 3.5]
  - [4×8, 7.25, 3.5]
  - [4×10, 9.25, 3.5]
  - [4×12, 11.25, 3.5]
  - [6×6, 5.5, 5.5]
  - [6×8, 7.5, 5.5]
  - [6×10, 9.5, 5.5]
  - [6×12, 11.5, 5.5]
  - [8×8, 7.5, 7.5]
  - [8×10, 9.5, 7.5]
  - [8×12, 11.5, 7.5]
