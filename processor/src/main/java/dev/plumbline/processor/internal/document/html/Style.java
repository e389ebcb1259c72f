package dev.plumbline.processor.internal.document.html;

/** The style sheet. It leaves the paper's size to the printer, and fits both A4 and Letter. */
final class Style {
  static final Html SHEET =
      Html.of(
          """
          @page { margin: 16mm 15mm 18mm; @bottom-right { content: "Page " counter(page) " of " counter(pages); font: 8pt sans-serif; color: #555; } }
          * { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
          body { font: 10pt/1.4 "Helvetica Neue", Arial, "Liberation Sans", sans-serif; color: #16202a; background: #fff; max-width: 190mm; margin: 12mm auto; padding: 0 4mm; overflow-wrap: anywhere; }
          @media print { body { margin: 0; padding: 0; max-width: none; } }
          code, pre, .name, .terms th, svg .name { font-family: Menlo, Consolas, "Liberation Mono", monospace; }
          header { border-bottom: 2pt solid #1d3d5c; margin-bottom: 8pt; }
          .over { text-transform: uppercase; letter-spacing: .12em; font-size: 8.5pt; color: #1d3d5c; }
          h1 { font-size: 22pt; margin: 0 0 4pt; }
          h2 { font-size: 13pt; color: #1d3d5c; margin: 16pt 0 5pt; break-after: avoid; }
          h2 span { display: inline-block; min-width: 18pt; }
          h3 { font-size: 10pt; margin: 11pt 0 3pt; break-after: avoid; }
          .whole, .code { display: inline-block; }
          .code { margin-right: 9pt; }
          h3 div, .tags div { display: inline; font-weight: normal; margin-left: 8pt; }
          p { margin: 0 0 4pt; }
          ul { margin: 0; padding-left: 14pt; font-size: 9pt; }
          li { margin-bottom: 2pt; }
          .lead { margin-bottom: 8pt; }
          .intro { font-size: 9pt; break-after: avoid; }
          .dim, .note { color: #505b66; }
          .note { font-size: 8.5pt; margin-top: 4pt; }
          table { border-collapse: collapse; width: 100%; font-size: 8.5pt; table-layout: fixed; }
          th, td { text-align: left; vertical-align: top; padding: 2.5pt 4pt; }
          thead th { background: #1d3d5c; color: #fff; overflow-wrap: normal; }
          tbody, tr, figure { break-inside: avoid; }
          .grid tbody { border-bottom: .5pt solid #b9c2cb; }
          .grid .more td { padding-top: 0; }
          .grid p { margin: 0 0 1pt; }
          .grid .name { font-weight: bold; }
          .grid .name .dim { font-weight: normal; }
          .group { background: #e9eef3; break-after: avoid; }
          .item { padding-left: 14pt; text-indent: -14pt; }
          .item span { display: inline-block; min-width: 14pt; text-indent: 0; }
          p.inner, .grid p.inner { margin-left: 14pt; }
          pre { font-size: 8pt; background: #f4f6f8; padding: 3pt 5pt; margin: 2pt 0 4pt; white-space: pre-wrap; }
          table.prose { width: auto; table-layout: auto; margin: 2pt 0 4pt; overflow-wrap: break-word; }
          table.prose tbody { break-inside: auto; }
          table.prose tr td { border: .5pt solid #b9c2cb; padding: 1.5pt 4pt; }
          a { color: #1d3d5c; }
          .files a { margin-right: 8pt; white-space: nowrap; }
          .facts { font-size: 9pt; }
          .facts tbody { break-inside: auto; }
          .facts tr { border-bottom: .5pt solid #d5dbe1; }
          .facts th { width: 23%; }
          figure { margin: 0 0 6pt; }
          figcaption { font-size: 8.5pt; }
          svg { display: block; width: 100%; font-size: 10px; }
          svg text { fill: #16202a; }
          svg .dim { fill: #505b66; font-size: 9px; }
          svg rect { stroke: #1d3d5c; stroke-width: .8; fill: #dce8f4; }
          svg .framing { fill: #fbefd2; }
          svg .unused { fill: #f1f1f1; }
          svg .optional { stroke-dasharray: 4 2; fill: #f1f6fb; }
          .frames { display: grid; grid-template-columns: repeat(3, 1fr); gap: 6pt; }
          .frames figure { border: .5pt solid #b9c2cb; padding: 6pt; margin: 0; }
          .dump { font-size: 8.5pt; background: #f4f6f8; padding: 5pt 7pt; margin-bottom: 6pt; white-space: pre-wrap; }
          footer { margin-top: 16pt; padding-top: 4pt; border-top: .5pt solid #b9c2cb; font-size: 8pt; color: #505b66; break-before: avoid; }
          """);

  private Style() {}
}
