// The page, the heading and the numbered rows that a paper, its scheme and the examiner's sheet share.
#import "common.typ": *

#let fixed = data.words
#let say(phrase, n) = phrase.replace("{n}", str(n))
#let named = if data.course_code != "" [#data.course_code ] + words(data.title)
#let level = 2.05em
#let margin = 2.6em
#let edges = (left: 19mm, right: 14mm, top: 18mm, bottom: 16mm)
#let sheet = if data.page == "a4" { (width: 210mm, height: 297mm) } else { (width: 8.5in, height: 11in) }
#let text-width = sheet.width - edges.left - edges.right
#let text-height = sheet.height - edges.top - edges.bottom

// Goes in each block of a question, so that a page can say which question runs on to it or from it.
#let piece-of(question) = [#metadata(question)<piece>]

// The question that is cut by the break before this page, if any.
#let cut-before(page) = {
  let pieces = query(<piece>)
  let first = pieces.position(each => each.location().page() >= page)
  if first not in (none, 0) and pieces.at(first).value == pieces.at(first - 1).value { pieces.at(first).value }
}

#let exam(kind, size, body) = {
  let whose = (data.set, data.student).filter(x => x != "")
  let small = calc.max(9pt, 0.8 * size)
  set document(title: (data.plain_title, kind, data.code).filter(x => x != none).join(", "))
  set text(size: size, lang: data.language, region: if data.language == "en" { "GB" }, hyphenate: false)
  set par(justify: size < 14pt, leading: 0.58em, spacing: 0.75em)
  // A unit such as kN/m is not broken at its stroke.
  show regex("\\p{L}+/\\p{L}+"): box
  set page(
    paper: data.page,
    margin: edges,
    header-ascent: 22%,
    footer-descent: 30%,
    header: context if here().page() > 1 {
      set text(size: small)
      let cut = cut-before(here().page())
      grid(
        columns: (1fr, auto),
        inset: (bottom: 4pt),
        stroke: (bottom: 0.4pt),
        [#named#if kind != none [: #lower(kind)]],
        (if cut != none { strong(say(fixed.continued, cut)) }, ..whose).filter(x => x != none).join[ · ],
      )
    },
    footer: context {
      let (last, cut) = (counter(page).final().first(), cut-before(here().page() + 1))
      let covered = here().page() == 1 and data.at("cover", default: false)
      set text(size: small)
      grid(
        columns: (1fr, auto, 1fr),
        raw(data.code),
        say(fixed.page, here().page()).replace("{total}", str(last)),
        align(end, if kind != none [Not for candidates] else if here().page() < last and not covered {
          if cut != none { strong(say(fixed.continues, cut)) + [ ] }
          emph(fixed.turn_over)
        }),
      )
    },
  )
  body
}

#let stamp = box(stroke: 0.8pt, inset: (x: 7pt, y: 6pt), {
  if data.set != "" [*#data.set* #h(0.8em)]
  text(size: 1.1em, raw(data.code))
})

// What a paper's schemes and the examiner's sheet open with.
#let staff-heading(kind) = block(width: 100%, inset: (bottom: 6pt), stroke: (bottom: 0.8pt), grid(
  columns: (1fr, auto),
  column-gutter: 1em,
  align: horizon,
  {
    set par(justify: false)
    text(size: 14pt, weight: "bold")[#named: #lower(kind)]
    linebreak()
    let facts = (..data.heading.map(words), data.date, data.duration, [#data.marks marks])
    text(size: 9pt, facts.filter(x => x not in ("", none)).join[ · ])
    if data.student != "" [\ For the paper of *#data.name* (#data.student)]
  },
  if data.code != "" { stamp },
))

#let numbered(numerals) = numerals.map(numeral => if numeral == "" or numeral.starts-with("(") { numeral } else [*#numeral.*])

// Numbers on the left, a column for each level, and marks in the right margin.
#let row(numerals, body, marks) = grid(
  columns: (..numerals.map(_ => level), 1fr, margin),
  ..numbered(numerals),
  body,
  align(end, if marks != "" [\[#marks\]]),
)

#let rubric(numerals, body, marks) = grid(
  columns: (..numerals.map(_ => level), 1fr, auto),
  ..numbered(numerals),
  strong(body),
  if marks != "" [#h(1em)*#marks*],
)

// Everything but the problems themselves.
#let signpost(entry) = if entry.type == "or" { align(center, strong(fixed.either_or)) } else if entry.type == "rubric" {
  rubric(entry.numerals, words(entry.text), entry.marks)
} else {
  show heading: set text(size: 1em / 1.4 * 1.1)
  show heading: set block(above: 0pt, below: 0.8em)
  if entry.title.len() > 0 { align(center, heading(upper(words(entry.title)))) }
  if entry.text.len() > 0 { rubric((), words(entry.text), entry.marks) }
}
