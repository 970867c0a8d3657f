// The marking scheme of one copy.
#import "exam.typ": *
#show: exam.with("Marking scheme", 10pt)
#show heading: set text(size: 11pt)

#grid(
  columns: (1fr, auto),
  align: horizon,
  if data.student != "" [For the paper of *#data.name* (#data.student)], stamp,
)
#masthead("Marking scheme")
#text(size: 9pt)[
  Marks for each step are in the margin. Any other sound method earns the same marks. Take marks off for an error once
  only: later work that follows rightly from it earns its marks. Where a candidate attempts more than is asked, count
  the best.
]

#let question(entry) = {
  set text(size: 9pt)
  prose(entry.statement)
  if entry.lead != "" [ #entry.lead]
  for asked in entry.asked {
    [ #asked.numeral#if asked.numeral != "" [~]#words(asked.prompt)]
    if asked.options.len() > 0 { block(lettered(asked.options)) }
  }
}

#let answers(entry) = table(
  columns: (auto, 1fr, 1fr, auto),
  stroke: none,
  align: (left, left, left, right).map(side => side + horizon),
  inset: (x: 5pt, y: 4pt),
  table.hline(stroke: 0.6pt),
  [], [*Answer*], if entry.answers.any(key => key.accepted != "") [*Accept*], [*Marks*],
  table.hline(stroke: 0.3pt),
  ..entry.answers.map(key => (key.numeral, words(key.answer), key.accepted, key.marks)).flatten(),
  table.hline(stroke: 0.6pt),
)

#let problem(entry) = {
  let piece = place(piece-of(entry.label))
  block(breakable: false, sticky: true, above: 1.4em, width: 100%, {
    piece
    block(fill: luma(232), inset: 4.5pt, width: 100%)[
      *Question #entry.label* #h(1em) #text(size: 8pt, fill: luma(70), entry.id) #h(1fr)
      *#entry.total #if entry.total == "1" [mark] else [marks]*
    ]
    let keys = if entry.answers.len() > 0 { answers(entry) }
    if entry.figure == none { question(entry) + keys } else {
      let drawn = align(center, picture(entry.figure, height: 60mm, zoom: 0.75))
      // Beside the text, a wide figure's labels would be too small to read.
      context if measure(image(bytes(entry.figure.svg), format: "svg")).width > 115mm {
        question(entry) + drawn + keys
      } else { grid(columns: (5fr, 4fr), column-gutter: 1em, question(entry) + keys, drawn) }
    }
  })
  for step in entry.steps {
    // The step that reaches a part's answer has the part's number in the left margin.
    let part = place(left, dx: -level, strong(step.answers))
    block(above: 0.9em, breakable: step.maths.len() > 6, piece + part + row((), working(step), step.marks))
  }
  for figure in entry.solution_figures {
    block(breakable: false, width: 100%, piece + align(center, picture(figure, height: 115mm, zoom: 0.8)))
  }
  if entry.slips.len() > 0 {
    set text(size: 9pt)
    block(stroke: (left: 1.2pt + luma(150)), inset: (left: 6pt, y: 2pt), breakable: false, {
      piece
      [*What the usual slips give*]
      list(..entry.slips.map(slip => [#words(slip.answers). #emph(words(slip.hint))]))
    })
  }
}

#for entry in data.entries { if entry.type == "problem" { problem(entry) } else { signpost(entry) } }
