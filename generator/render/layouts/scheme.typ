// The marking scheme of one copy: a page with the key, then the working.
#import "exam.typ": *
#show: exam.with("Marking scheme", 9.5pt)

#let problems = data.entries.filter(entry => entry.type == "problem")

#let key-rows(entry) = {
  let opening(span) = table.cell(rowspan: span, strong(entry.label))
  let worked = emph[See the working.]
  (table.hline(stroke: 0.3pt),) + if entry.answers.len() == 0 {
    (opening(1), [], table.cell(colspan: 2, if entry.results.len() > 0 { text(top-edge: "bounds", bottom-edge: "bounds", words(entry.results)) } else { worked }), entry.total)
  } else {
    (opening(entry.answers.len()),) + entry.answers.map(key => (
      key.numeral,
      ..if key.answer == none { (table.cell(colspan: 2, worked),) } else { (words(key.answer), key.accepted) },
      key.marks,
    )).flatten()
  }
}

// Two columns of about the same length. No problem is parted between them.
#let key-table(size) = {
  set text(size: size)
  set par(justify: false)
  let lengths = problems.map(entry => calc.max(1, entry.answers.len()))
  let middle = range(problems.len()).find(n => 2 * lengths.slice(0, n + 1).sum() >= lengths.sum()) + 1
  let half(some) = if some.len() > 0 { table(
    columns: (auto, auto, 1fr, 1.15fr, auto),
    stroke: none,
    align: (left, left, left, left, right),
    inset: (x: 0.3em, y: 0.36em),
    table.header([*Q*], [], [*Answer*], [*Accept*], [*Marks*]),
    ..some.map(key-rows).flatten(),
    table.hline(stroke: 0.6pt),
  ) }
  grid(columns: (1fr, 1fr), column-gutter: 6mm, half(problems.slice(0, middle)), half(problems.slice(middle)))
}

#staff-heading("Marking scheme")
#text(size: 9pt)[
  The key comes first. In the working, the marks for each step are in the margin. Any other sound method earns the same
  marks. Take marks off for an error once only: later work that follows rightly from it earns its marks. Where a
  candidate attempts more than is asked, count the best.
]
#let key-length = problems.map(entry => calc.max(1, entry.answers.len())).sum()
#key-table(if key-length <= 80 { 9.5pt } else if key-length <= 104 { 8.5pt } else { 7.5pt })
// A short key shares its page with the working.
#if key-length > 40 { pagebreak(weak: true) }

#let question(entry) = {
  set text(size: 8.5pt)
  prose(entry.statement)
  if entry.lead != "" [ #entry.lead]
  for asked in entry.asked {
    [ #asked.numeral#if asked.numeral != "" [~]#words(asked.prompt)]
    if asked.options.len() > 0 { block(lettered(asked.options)) }
  }
}

#let problem(entry) = {
  let piece = place(piece-of(entry.label))
  block(breakable: false, sticky: true, above: 1.3em, width: 100%, {
    piece
    block(fill: luma(232), inset: 4pt, width: 100%)[
      *Question #entry.label* #h(1em) #text(size: 8pt, fill: luma(70), entry.id) #h(1fr)
      *#entry.total #if entry.total == "1" [mark] else [marks]*
    ]
    if entry.figure == none { question(entry) } else {
      let drawn = align(center, picture(entry.figure, height: 50mm, zoom: 0.68))
      grid(columns: (1fr, auto), column-gutter: 1em, question(entry), block(width: auto, context {
        let size = measure(image(bytes(entry.figure.svg), format: "svg"))
        box(width: calc.min(110mm, size.width * calc.min(0.68, 50mm / size.height)), drawn)
      }))
    }
  })
  for step in entry.steps {
    // The step that reaches a part's answer has the part's number in the left margin.
    let part = place(left, dx: -2.4em, strong(step.answers))
    let accept = if step.accepted != "" { block(above: 0.5em, inset: (left: 1em), emph[Accept #step.accepted.]) }
    block(above: 0.8em, breakable: step.maths.len() > 6, piece + part + row((), working(step) + accept, step.marks))
  }
  for figure in entry.solution_figures {
    block(breakable: false, width: 100%, piece + align(center, picture(figure, height: 95mm, zoom: 0.68)))
  }
  if entry.slips.len() > 0 {
    set text(size: 8.5pt)
    block(stroke: (left: 1.2pt + luma(150)), inset: (left: 6pt, y: 2pt), breakable: false, {
      piece
      [*What the usual slips give*]
      list(..entry.slips.map(slip => [#words(slip.answers). #emph(words(slip.hint))]))
    })
  }
}

#for entry in data.entries {
  if entry.type == "problem" { problem(entry) } else {
    block(sticky: true, width: 100%, above: if entry.type == "or" { 1.1em } else { 1.8em }, signpost(entry))
  }
}
