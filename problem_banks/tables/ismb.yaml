# Indian medium-weight beams to IS 808:1964, as the handbook SP 6(1) lists them. The flanges slope at 8 degrees.
# As in metals.yaml, rows must not change.
shape: i
unit: mm
slope: 0.140541
columns: [name, d, b, t_w, t_f, root, toe]
rows:
  - [ISMB 125, 125, 75, 4.4, 7.6, 9, 4.5]
  - [ISMB 150, 150, 80, 4.8, 7.6, 9, 4.5]
  - [ISMB 175, 175, 90, 5.5, 8.6, 10, 5]
  - [ISMB 200, 200, 100, 5.7, 10.8, 11, 5.5]
  - [ISMB 225, 225, 110, 6.5, 11.8, 12, 6]
  - [ISMB 250, 250, 125, 6.9, 12.5, 13, 6.5]
  - [ISMB 300, 300, 140, 7.5, 12.4, 14, 7]
  - [ISMB 350, 350, 140, 8.1, 14.2, 14, 7]
  - [ISMB 400, 400, 140, 8.9, 16, 14, 7]
  - [ISMB 450, 450, 150, 9.4, 17.4, 15, 7.5]
  - [ISMB 500, 500, 180, 10.2, 17.2, 17, 8.5]
  - [ISMB 550, 550, 190, 11.2, 19.3, 18, 9]
  - [ISMB 600, 600, 210, 12, 20.8, 20, 10]
