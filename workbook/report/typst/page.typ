// The page: its frame, title block and headings. All content arrives as JSON from pdf.py.
#let data = json(bytes(sys.inputs.content))
#let logo = if data.logo { read("logo", encoding: none) }
#let (ink, grey, faint, wash) = (rgb("#1c2733"), rgb("#5d6977"), rgb("#d5dbe1"), rgb("#f1f4f7"))
#let (blue, green, red, amber) = (rgb("#1f5a8c"), rgb("#1b7340"), rgb("#b3261e"), rgb("#9a5800"))
#let (margin-width, gap) = (26mm, 2mm)
// Beside the margin. Smaller type leaves more of the line to the maths.
#let text-width = 27em - 40.7mm
#let maths-width() = 147mm - text-width.to-absolute()
#let word-colour(word) = (PASS: green, PROVISIONAL: amber, OK: amber, FAIL: red, ERROR: red).at(word, default: blue)

// ---- The title block

// Long text is set smaller until it fits its box.
#let fitted(body, size) = layout(room => {
  let size = size
  let set-at(size) = text(size: size, { set par(leading: 0.3em); body })
  let broken = body.clusters().join(sym.zws)
  let longest = calc.max(0pt, ..body.split(" ").map(word => measure(text(size: 6pt, word)).width))
  let shown(size) = if longest > room.width { text(size: size, { set par(leading: 0.3em); broken }) } else { set-at(size) }
  let too-wide(size) = longest <= room.width and longest * (size / 6pt) > room.width
  while size > 4.5pt and (too-wide(size) or measure(shown(size), width: room.width).height > room.height) { size -= 0.5pt }
  shown(size)
})
#let entry(label, body, size: 10pt) = {
  place(top + left, text(size: 6.2pt, fill: grey, tracking: 0.03em, upper(label)))
  if body != "" { place(bottom + left, block(width: 100%, height: 4.6mm, align(horizon, fitted(body, size)))) }
}
#let company(b, logo) = {
  let name = if b.company == "" and logo == none {
    text(size: 12pt, weight: "semibold", fill: blue)[Structural calculation]
  } else { text(weight: "semibold", fill: blue, block(width: 100%, height: 14mm, fitted(b.company, 13pt))) }
  let mark = if logo != none { image(logo, width: 100%, height: 14mm, fit: "contain") }
  if logo == none { name } else if b.company == "" { mark } else { grid(columns: (17mm, 1fr), column-gutter: 1.5mm, mark, name) }
}
#let title-block(b, logo) = grid(
  columns: (30mm, 22mm, 30mm, 22mm, 30mm, 22mm, 28mm), rows: 9mm, inset: (x: 1.5mm, top: 1.2mm, bottom: 0.8mm),
  stroke: 0.4pt + grey,
  grid.cell(colspan: 2, rowspan: 2, align: horizon, company(b, logo)),
  grid.cell(colspan: 4, entry("Project", b.project)), entry("Job number", b.number),
  grid.cell(colspan: 4, entry("Subject", b.subject)), entry("Revision", b.revision),
  entry("Calculated", b.calculated_by, size: 9pt), entry("Date", b.calculated_date, size: 9pt),
  entry("Checked", b.checked_by, size: 9pt), entry("Date", b.checked_date, size: 9pt),
  entry("Approved", b.approved_by, size: 9pt), entry("Date", b.approved_date, size: 9pt),
  context entry("Sheet", if data.alone { str(here().page()) + " of " + str(counter(page).final().first()) } else { "" }),
)

// ---- The document

#let inside(body) = pad(left: margin-width + 2 * gap, body)
#let frame = place(top + left, dx: 16mm, dy: 11mm, rect(width: 184mm, height: 272mm, stroke: 0.8pt + ink))
#let margin-rule = place(top + left, dx: 16mm + margin-width + 2 * gap, dy: 38mm, line(angle: 90deg, length: 245mm, stroke: 0.4pt + faint))

// A pack's sheet numbers are laid over its pages once it is bound.
#let sheet-numbers(count) = for n in range(count) {
  page(margin: 0mm, place(dx: 173.5mm, dy: 32.6mm, block(height: 4.6mm, align(horizon, text(size: 10pt, str(n + 1) + " of " + str(count))))))
}

// A run of pages under one title block.
#let pages(own, source, ruled, body) = page(
  background: if ruled { margin-rule }, foreground: frame,
  header: pad(x: -2mm, title-block(own, logo)),
  footer: text(size: 7pt, fill: grey)[
    Steel Workbook #data.version#if source != "" [, #source]
    #h(1fr) The engineer who signs this calculation is responsible for it.
  ],
  body,
)

// Headings have two depths, so that a pack can set its calculations' titles above them in the bookmarks.
#let submittal(body) = {
  set document(title: if data.runs == () { "" } else { data.runs.first().block.subject }, date: none)
  set text(font: ("Source Sans Pro", "DejaVu Sans"), size: 9pt, fill: ink, lang: "en", region: "gb", ligatures: false)
  set par(leading: 0.5em, spacing: 0.72em)
  show math.equation: set text(font: "New Computer Modern Math", weight: 450)
  set page(paper: "a4", margin: (left: 18mm, right: 12mm, top: 41mm, bottom: 17mm), header-ascent: 3mm, footer-descent: 5mm)
  set heading(supplement: [])  // a step's number, which needs no counter
  show heading.where(level: 1): set text(size: 1em / 1.4)  // undoing Typst's own sizes
  show heading.where(level: 2): set text(size: 1em / 1.2)
  show heading.where(depth: 1): it => block(
    width: 100%, above: 2.4em - 10.8pt, below: 1.6em - 7.2pt, sticky: true, fill: wash, inset: (y: 1.1em - 5.6pt), outset: (x: 1.8mm),
    grid(
      columns: (margin-width + 2 * gap, 1fr),
      ..(if it.supplement != [] { it.supplement }, it.body).map(
        cell => text(size: 1.16em, weight: "semibold", fill: blue, cell)),
    ),
  )
  show heading.where(depth: 2): it => block(above: 1.15em, below: 0.75em, sticky: true, inside(text(weight: "bold", it.body)))
  body
}
