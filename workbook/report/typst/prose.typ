// Users' prose, maths and pictures, from the tree that prose.py makes.
#import "working.typ": *

#let mono(body, size: 7.8pt) = text(font: ("DejaVu Sans Mono", "DejaVu Sans"), size: size, body)
// A run too long for a line may break anywhere.
#let long-run = regex("\\S{40,}")
#let breakable(words) = words.replace(long-run, found => found.text.clusters().join("\u{200b}"))
#let shrunk(body, room) = context {
  let width = measure(body).width
  if width > room { box(scale(room / width * 100%, reflow: true, box(width: width, body))) } else { body }
}

// Printed text keeps its columns: it is set smaller to fit, and wraps only when that is not enough.
#let printed(words) = layout(room => {
  let lines = words.trim("\n").split("\n")
  let longest = calc.max(1, ..lines.map(line => line.clusters().len()))
  let size = calc.clamp((room.width - 4.5mm).pt() / longest / 0.603, 6, 7.8) * 1pt
  let count = calc.max(1, calc.floor((room.width - 4mm) / (size * 0.603)))
  let wrapped = lines.map(line => if line == "" { ("",) } else { line.clusters().chunks(count).map(array.join) })
  block(width: 100%, inset: 2mm, fill: wash, breakable: lines.len() > 14, mono(size: size, wrapped.flatten().join(linebreak())))
})

#let illustration(node) = layout(room => {
  let source = if "svg" in node { bytes(node.svg) } else { read(node.bytes, encoding: none) }
  let drawn(..size) = image(source, format: if "svg" in node { "svg" } else { auto }, ..size)
  let natural = measure(drawn())
  let width = if node.width == none { natural.width } else { node.width * 1mm }
  align(center, drawn(width: calc.min(width, room.width, 200mm * (natural.width / natural.height))))
})

#let own-maths(line) = if line.parts.len() > 1 { equation(line.parts) } else {
  layout(room => par(leading: 1.7mm, pieces(line.parts.first(), room.width)))
}

#let bare(it) = if type(it) == str { it } else { it.at("children", default: ()).map(bare).join(default: "") }

#let node(it) = {
  if type(it) == str { return breakable(it) }
  let (tag, children) = (it.tag, it.at("children", default: ()))
  if tag == "img" { return illustration(it) }
  if tag in ("maths", "equations") and "maths" not in it { return mono(breakable(it.source.trim())) }
  if tag == "maths" { return shrunk(prose((it.maths,)), 146mm) }
  if tag == "equations" {
    return for line in it.maths { block(spacing: 3mm, inset: (left: 6mm), {
      if line.parts != () { own-maths(line) }
      if line.text != ("",) { block(above: 2mm, text(fill: grey, breakable(line.text.first()))) }
    }) }
  }
  if tag == "pre" { return block(printed(bare(it))) }
  if tag in ("ul", "ol") {
    let items = children.filter(child => type(child) != str or child.trim() != "").map(node)
    let spaced = (tight: false, spacing: 2mm)
    return if tag == "ul" { list(..items, ..spaced) } else { enum(start: it.at("start", default: 1), ..items, ..spaced) }
  }
  if tag == "table" {
    let cells(which) = children.filter(which).map(cell => table.cell(
      x: cell.x, y: cell.y, colspan: cell.colspan, rowspan: cell.rowspan,
      align: if cell.at("align", default: none) == "right" { right } else if cell.at("align", default: none) == "center" { center } else { left },
      node(cell),
    ))
    let in-head(cell) = it.headed and cell.y == 0
    let body = table(
      columns: it.columns, inset: (left: 1.2mm, right: 3mm, y: 1.4mm),
      stroke: (_, y) => (bottom: if y == 0 and it.headed { 0.5pt + grey } else { 0.3pt + faint }),
      ..if it.headed { (table.header(..cells(in-head)),) }, ..cells(cell => not in-head(cell)),
    )
    // Many columns get smaller type, so that their words do not run into each other.
    return block(spacing: 3mm, breakable: children.len() > 8 * it.columns, text(size: calc.clamp(80 / it.columns, 4.5, 9) * 1pt, body))
  }
  let body = children.map(node).join(default: [])
  if tag == "p" { parbreak() + body + parbreak() }
  else if tag == "div" { block(width: 100%, body) }
  else if tag in ("strong", "h1", "h2", "h3", "h4", "h5", "h6") { if tag == "strong" { strong(body) } else { block(sticky: true, strong(body)) } }
  else if tag == "em" { emph(body) }
  else if tag == "del" { strike(body) }
  else if tag == "u" { underline(body) }
  else if tag == "sub" { sub(typographic: false, body) }
  else if tag == "sup" { super(typographic: false, body) }
  else if tag == "code" { mono(body, size: 0.87em) }
  else if tag == "th" { text(weight: "semibold", fill: grey, body) }
  else if tag == "br" { linebreak() }
  else if tag == "hr" { line(length: 100%, stroke: 0.4pt + faint) }
  else if tag == "blockquote" { block(inset: (left: 3mm, y: 1mm), stroke: (left: 1.5pt + faint), body) }
  else { body }
}
