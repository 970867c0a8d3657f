// The question paper.
#import "exam.typ": *
#show: exam.with(none, 11pt)
#show heading: set text(size: 12pt)

#let blank = box(width: 1fr, stroke: (bottom: (thickness: 0.5pt, dash: "dotted")), height: 0.8em)
#grid(
  columns: (3fr, 2fr, auto),
  column-gutter: 1em,
  align: horizon,
  par(justify: false)[Name: #if data.name == "" { blank } else { strong(data.name) }],
  par(justify: false)[Student no.: #if data.student == "" { blank } else { strong(data.student) }],
  stamp,
)
#v(0.8em)
#masthead(none)
#if data.instructions.len() > 0 {
  set text(size: 10pt)
  block(width: 100%, inset: (bottom: 8pt), stroke: (bottom: 0.4pt), grid(
    columns: (auto, 1fr),
    column-gutter: 1em,
    emph[Instructions:], enum(..data.instructions.map(words)),
  ))
}

// A box for a final answer stands beside what is asked, and one for a written answer below it.
#let with-box(asked, body) = if not data.answer_boxes { body } else if asked.written {
  body + block(width: 100%, height: calc.min(110mm, 10mm + 8mm * float(asked.marks)), stroke: 0.5pt)
} else {
  let choice = asked.options.len() > 0
  grid(
    columns: (1fr, auto, if choice { 14mm } else { 42mm }),
    column-gutter: 0.5em,
    { set par(justify: false); pad(right: 0.5em, body) },
    if asked.symbol.len() > 0 { pad(top: 3mm)[#words(asked.symbol) =] },
    block(width: 100%, height: 9mm, stroke: 0.5pt),
  )
}

#let problem(entry) = {
  let indent = entry.numerals.map(_ => "")
  let only = entry.asked.first()
  let piece = piece-of(entry.label.split("(").first())
  let alone = only.numeral == ""
  // A lone prompt runs on from a statement that no figure follows.
  let runs-on = alone and (entry.figure == none or only.prompt.len() == 0)
  let options(asked) = if asked.options.len() > 0 { block(lettered(asked.options)) } else []
  // The statement, its figure and the first thing asked are never parted.
  block(breakable: false, sticky: not runs-on, above: if entry.numerals.first() == "" { 1.3em } else { 2em }, {
    place(piece)
    row(entry.numerals, prose(entry.statement) + if runs-on [ #words(only.prompt)], if runs-on { only.marks } else { "" })
    if entry.figure != none {
      v(0.3em)
      row(indent, align(center, picture(entry.figure) + text(size: 9.5pt)[Figure Q#entry.label]), "")
      v(0.2em)
    }
    if entry.lead != "" { row(indent, entry.lead, "") }
    if runs-on and (data.answer_boxes or only.options.len() > 0) { row(indent, with-box(only, options(only)), "") }
  })
  if not runs-on {
    for (i, asked) in entry.asked.enumerate() {
      let numerals = if alone { indent } else { (..indent, asked.numeral) }
      let held = i + 1 < entry.asked.len() and entry.asked.len() <= 8
      let body = with-box(asked, [#words(asked.prompt)] + options(asked))
      block(breakable: false, sticky: held, place(piece) + row(numerals, body, asked.marks))
    }
  }
}

#for entry in data.entries { if entry.type == "problem" { problem(entry) } else { signpost(entry) } }
#place(center, dy: 1.3em, text(size: 9.5pt, tracking: 0.1em)[END OF PAPER])
