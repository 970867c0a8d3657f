// The page, the heading and the numbered rows that a paper and its scheme share.
#import "common.typ": *

#let level = 9mm
#let margin = 13mm

// Goes in each block of a question, so that a page can say which question runs on to it or from it.
#let piece-of(question) = [#metadata(question)<piece>]

// The question that is cut by the break before this page, if any.
#let cut-before(page) = {
  let pieces = query(<piece>)
  let first = pieces.position(each => each.location().page() >= page)
  if first not in (none, 0) and pieces.at(first).value == pieces.at(first - 1).value { pieces.at(first).value }
}

#let exam(kind, size, body) = {
  let whose = (if data.set != "" [Set #data.set], if data.student != "" { data.student }).filter(x => x != none)
  set document(title: (data.plain_title, kind, data.code).filter(x => x != none).join(", "))
  set text(size: size, lang: "en", region: "GB", hyphenate: false)
  set par(justify: true, leading: 0.6em, spacing: 0.8em)
  // A unit such as kN/m is not broken at its stroke.
  show regex("\\p{L}+/\\p{L}+"): box
  set page(
    paper: data.page,
    margin: (left: 22mm, right: 16mm, top: 22mm, bottom: 22mm),
    footer-descent: 45%,
    header: context if here().page() > 1 {
      set text(size: 9pt)
      let cut = cut-before(here().page())
      grid(
        columns: (1fr, auto),
        inset: (bottom: 4pt),
        stroke: (bottom: 0.4pt),
        [#words(data.title)#if kind != none [: #lower(kind)]],
        (if cut != none [*Question #cut, continued*], ..whose).filter(x => x != none).join[ · ],
      )
    },
    footer: context {
      let (last, cut) = (counter(page).final().first(), cut-before(here().page() + 1))
      let onward = if cut != none [*Question #cut continues.* _Turn over_] else if here().page() < last [_Turn over_]
      set text(size: 9pt)
      grid(
        columns: (1fr, auto, 1fr),
        raw(data.code),
        [Page #here().page() of #last],
        align(right, if kind != none [Not for candidates] else { onward }),
      )
    },
  )
  body
}

#let masthead(kind) = {
  align(center, {
    set par(justify: false)
    for (i, line) in data.heading.enumerate() {
      block(below: 0.75em, if i == 0 { text(size: 13pt, smallcaps(words(line))) } else { words(line) })
    }
    block(above: 1.1em, below: 1em, text(size: 17pt, weight: "bold", words(data.title)))
    if kind != none { block(text(size: 13pt, weight: "bold", kind)) }
  })
  grid(
    columns: (1fr, auto, 1fr),
    inset: (y: 5pt),
    stroke: (bottom: 0.8pt),
    if data.duration != "" [*Time: #data.duration*],
    if kind == none and data.duration != "" { context {
      let pages = counter(page).final().first()
      [#pages printed #if pages == 1 [page] else [pages]]
    } },
    align(right)[*Maximum marks: #data.marks*],
  )
}

#let stamp = box(stroke: 0.8pt, inset: (x: 7pt, y: 6pt), {
  if data.set != "" [*Set #data.set* #h(0.8em)]
  text(size: 1.1em, raw(data.code))
})

#let numbered(numerals) = numerals.map(numeral => if numeral == "" or numeral.starts-with("(") { numeral } else [*#numeral.*])

// Numbers on the left, a column for each level, and marks in the right margin.
#let row(numerals, body, marks) = grid(
  columns: (..numerals.map(_ => level), 1fr, margin),
  ..numbered(numerals),
  body,
  align(right, if marks != "" [\[#marks\]]),
)

#let rubric(numerals, body, marks) = grid(
  columns: (..numerals.map(_ => level), 1fr, auto),
  ..numbered(numerals),
  strong(body),
  if marks != "" [*#marks*],
)

// Everything but the problems themselves. Each of these stays with what follows it.
#let signpost(entry) = block(sticky: true, width: 100%, above: if entry.type == "or" { 1.15em } else { 2em }, {
  if entry.type == "or" { align(center)[*OR*] } else if entry.type == "rubric" {
    rubric(entry.numerals, words(entry.text), entry.marks)
  } else {
    if entry.title.len() > 0 { align(center, text(size: 1.1em, heading(upper(words(entry.title))))) }
    if entry.title.len() > 0 and entry.text.len() > 0 { v(0.6em) }
    if entry.text.len() > 0 { rubric((), words(entry.text), entry.marks) }
  }
})
