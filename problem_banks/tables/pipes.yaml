# Standard-weight steel pipe to ASME B36.10, with its nominal wall.
# As in metals.yaml, rows must not change.
shape: pipe
unit: in
columns: [name, d, t]
rows:
  - [NPS 1/2, 0.84, 0.109]
  - [NPS 3/4, 1.05, 0.113]
  - [NPS 1, 1.315, 0.133]
  - [NPS 1-1/4, 1.66, 0.14]
  - [NPS 1-1/2, 1.9, 0.145]
  - [NPS 2, 2.375, 0.154]
  - [NPS 2-1/2, 2.875, 0.203]
  - [NPS 3, 3.5, 0.216]
  - [NPS 3-1/2, 4, 0.226]
  - [NPS 4, 4.5, 0.237]
  - [NPS 5, 5.563, 0.258]
  - [NPS 6, 6.625, 0.28]
  - [NPS 8, 8.625, 0.322]
  - [NPS 10, 10.75, 0.365]
  - [NPS 12, 12.75, 0.375]
