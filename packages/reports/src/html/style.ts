export const STYLE = `
body { font: 15px/1.5 system-ui, sans-serif; color: #1c2430; max-width: 1040px; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
h1 { font-size: 1.7rem; margin: 0 0 1rem; color: #a32a1f } h1.agrees { color: #17663a }
h2 { font-size: 1.15rem; margin: 2.2rem 0 .6rem } h3 { font-size: 1rem; margin: 0; display: flex; justify-content: space-between; gap: 1rem }
h4 { margin: .4rem 0 0; font-size: .85rem; color: #566173 }
dl { display: grid; grid-template-columns: max-content 1fr; gap: .1rem 1.2rem } dt, .quiet { color: #566173 } dd { margin: 0 }
table { border-collapse: collapse; width: 100% } caption { text-align: left; padding: .3rem 0 }
th, td { text-align: left; padding: .3rem .5rem; border-top: 1px solid #e1e5eb; vertical-align: top } td:first-child { white-space: nowrap }
.n { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap }
.row { display: grid; grid-template-columns: 9rem 1fr repeat(3, 8.5rem); gap: .5rem; padding: .35rem .5rem; border-top: 1px solid #e1e5eb }
.head { font-weight: 600; border: 0 } summary { cursor: pointer } summary span:first-child::before { content: '▸ ' }
details[open] > summary span:first-child::before { content: '▾ ' } details > table { margin: .2rem 0 1rem 1.5rem; width: calc(100% - 1.5rem) }
.figure { font-weight: 600; background: #f3f5f8 } .differs { background: #fdf0e3 } svg { width: 100%; font-size: 14px } .up { fill: #d9772b } .down { fill: #3f8f6b } .total { fill: #2f4a73 }
article { border: 1px solid #d3d9e2; border-radius: 8px; padding: .8rem 1rem; margin: .8rem 0; break-inside: avoid } article:target { outline: 3px solid #2f4a73 }
article p, article ul { margin: .2rem 0 } .sides { display: grid; grid-template-columns: 1fr 1fr; gap: 1.5rem } a { color: #1d4f9c }
@media (max-width: 720px) { .sides { grid-template-columns: 1fr } .row { grid-template-columns: repeat(3, 1fr) } .row span:nth-child(2) { grid-column: span 2 } }
`;
