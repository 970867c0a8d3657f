// For the examiner alone: what a paper sets, and how its marks are spread.
#import "exam.typ": *
#show: exam.with("Examiner’s sheet", 9.5pt)
#set par(justify: false)

#let listing(rows, wide: (), figures-from: 1) = table(
  columns: range(rows.first().len()).map(x => if x in wide { 1fr } else { auto }),
  align: (x, y) => if x >= figures-from { right } else { left },
  stroke: (x, y) => (bottom: if y == 0 { 0.6pt } else { 0.2pt + luma(150) }),
  inset: (x: 0.45em, y: 0.36em),
  table.header(..rows.first().map(strong)),
  ..rows.slice(1).flatten(),
)

#for paper in data.papers {
  pagebreak(weak: true)
  staff-heading("Examiner’s sheet")
  if paper.copies != "" [For #paper.copies.]
  heading(level: 3)[Marks on offer, by unit, kind and level]
  listing(paper.spread, wide: (0,))
  for note in paper.notes { par(note) }
  heading(level: 3)[The questions]
  set text(size: 8.5pt)
  listing(paper.questions, wide: (1, 2), figures-from: 5)
}
