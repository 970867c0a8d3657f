// The head of a question paper, or its cover page, and the sheet of formulas at its end.
#import "exam.typ": *

#let blank = box(width: 1fr, stroke: (bottom: (thickness: 0.5pt, dash: "dotted")), height: 0.8em)
#let field(caption, value) = par(justify: false)[#caption: #if value == "" { blank } else { strong(value) }]
#let own-fields = (field(fixed.name, data.name), field(fixed.student, data.student))

#let candidate = if data.candidate.len() == 0 and not data.cover and not data.large_print {
  grid(columns: (3fr, 2fr, auto), column-gutter: 1em, align: horizon, ..own-fields, stamp)
} else {
  let fields = grid(
    columns: if data.cover or data.large_print { 1fr } else { (3fr, 2fr) },
    column-gutter: 1em,
    row-gutter: 1.5em,
    ..own-fields,
    ..data.candidate.map(caption => field(caption, "")),
  )
  block(stroke: 0.8pt, inset: (x: 0.7em, top: 1.2em, bottom: 0.8em), if data.large_print { stamp + fields } else {
    grid(columns: (1fr, auto), column-gutter: 1em, fields, stamp)
  })
}

#let logo(height) = context {
  let size = measure(image(bytes(data.logo.svg), format: "svg"))
  let width = calc.min(2.2 * height, size.width * (height / size.height))
  image(bytes(data.logo.svg), format: "svg", alt: data.logo.alt, width: width)
}

#let titles = align(center, {
  set par(justify: false)
  for (i, line) in data.heading.enumerate() {
    block(below: 0.7em, if i == 0 { text(size: 1.18em, smallcaps(words(line))) } else { words(line) })
  }
  block(above: 0.9em, text(size: 1.5em, weight: "bold", words(data.title)))
})

#let masthead = {
  if data.logo == none { titles } else if data.cover or data.large_print {
    align(center, logo(if data.cover { 25mm } else { 16mm })) + v(0.5em) + titles
  } else { grid(columns: (1fr, 56%, 1fr), align: horizon, logo(16mm), titles, []) }
  let fact(caption, value) = if value != "" [*#caption: #value*]
  let pages = if data.duration != "" and not data.large_print { context {
    let pages = counter(page).final().first()
    say(if pages == 1 { fixed.printed_page } else { fixed.printed_pages }, pages)
  } }
  block(width: 100%, above: 1em, inset: (bottom: 5pt), stroke: (bottom: 0.8pt), {
    if data.course_code + data.date != "" [#fact(fixed.course_code, data.course_code) #h(1fr) #fact(fixed.date, data.date)]
    grid(
      columns: (1fr, auto, 1fr),
      fact(fixed.time, data.duration), pages, align(end, fact(fixed.maximum_marks, data.marks)),
    )
  })
}

#let instructions = if data.instructions.len() > 0 {
  set text(size: if data.cover or data.large_print { 1em } else { 0.91em })
  block(width: 100%, inset: (bottom: 7pt), stroke: (bottom: 0.4pt), grid(
    columns: if data.large_print { 1fr } else { (auto, 1fr) },
    gutter: 1em,
    emph[#fixed.instructions:], enum(..data.instructions.map(words)),
  ))
}

#let marks-box = block(breakable: false, {
  emph(fixed.for_examiner)
  for some in (..data.questions, (fixed.total, data.marks)).chunks(if data.large_print { 7 } else { 13 }) {
    table(
      columns: some.len() + 1,
      align: center + horizon,
      stroke: 0.5pt,
      inset: (x: 0.8em, y: 0.6em),
      strong(fixed.question), ..some.map(each => strong(each.first())),
      fixed.marks, ..some.map(each => each.last()),
      v(1.2em),
    )
  }
})

#let front = if data.cover {
  candidate + v(1fr) + masthead + v(0.6em) + instructions + v(1fr) + align(center, marks-box) + v(1fr)
  align(center, strong(fixed.do_not_open))
} else { candidate + v(0.6em) + masthead + instructions }

#let formula-sheet = {
  set par(justify: false)
  show math.equation: math.display
  block(sticky: true, width: 100%, align(center, strong(upper(fixed.formula_sheet))))
  table(
    columns: (1fr, 3fr),
    align: horizon,
    inset: (x: 0.3em, y: 0.5em),
    stroke: (x: none, y: 0.3pt),
    ..data.formulas.map(((name, says)) => (words(name), {
      set text(top-edge: "bounds", bottom-edge: "bounds")
      words(says)
    })).flatten(),
  )
}
