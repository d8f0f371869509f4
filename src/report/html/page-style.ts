export const PAGE_STYLE = `
:root { color-scheme: light dark; --page: #f6f7f9; --card: #fff; --ink: #1c2330; --soft: #566070;
  --line: #d5dae1; --good: #17692f; --warn: #8a4b00; --bad: #b3261e; }
@media (prefers-color-scheme: dark) {
  :root { --page: #14171c; --card: #1d222a; --ink: #e6e9ee; --soft: #a3acba; --line: #3a424e;
    --good: #6fd08c; --warn: #f2b35c; --bad: #ff8f87; }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { max-width: 110rem; margin: 0 auto; padding: 1rem clamp(.5rem, 2vw, 2rem) 3rem;
  background: var(--page); color: var(--ink); font: 1rem/1.45 system-ui, sans-serif;
  overflow-wrap: anywhere; }
h1 { margin: .5rem 0; font-size: 1.5rem; }
h2 { margin: 1.5rem 0 .5rem; font-size: 1.15rem; }
h3 { margin: 0; font-size: 1rem; }
h4 { margin: .75rem 0 0; font-size: .9rem; }
p, ul { margin: .35rem 0; }
ul { padding-left: 1.25rem; }
small { color: var(--soft); }
kbd { white-space: nowrap; }
code, kbd, pre { font: .85rem/1.4 ui-monospace, Menlo, Consolas, 'Liberation Mono', monospace; }
pre { margin: .25rem 0; white-space: pre-wrap; }
ins, del { display: block; padding-left: 2ch; text-indent: -2ch; text-decoration: none; }
ins, .migrated { color: var(--good); }
del, .failed { color: var(--bad); }
.changed { color: var(--warn); }
.unchanged { color: var(--soft); }
.badge { margin-right: .25rem; padding: .05rem .5rem; border: 1px solid; border-radius: 1rem;
  font-size: .85rem; white-space: nowrap; }
article, table { border: 1px solid var(--line); border-radius: .5rem; background: var(--card); }
article { margin: .75rem 0; padding: .75rem clamp(.5rem, 1.5vw, 1rem); }
.totals { display: flex; flex-wrap: wrap; gap: 1rem; align-items: start; margin: 1rem 0; }
table { border-spacing: 0; padding: .25rem; font-size: .9rem; overflow-wrap: normal; }
th, td { padding: .15rem clamp(.2rem, 1vw, .6rem); text-align: left; vertical-align: top; }
tbody th { font-weight: normal; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
form { display: flex; flex-wrap: wrap; gap: .5rem 1rem; }
label { display: block; color: var(--soft); font-size: .85rem; }
select, input, button { max-width: 100%; padding: .35rem .6rem; font: inherit; }
summary { margin-top: .5rem; cursor: pointer; font-weight: bold; font-size: .9rem; }
:focus-visible { outline: 2px solid var(--ink); outline-offset: 2px; }
.panels { display: grid; grid-template-columns: repeat(3, minmax(0, 1fr)); gap: .25rem .75rem;
  margin-top: .5rem; }
figure { display: grid; grid-row: span 2; grid-template-rows: subgrid; margin: 0; font-size: .9rem; }
figcaption span { display: block; }
img { display: block; max-width: 100%; max-height: 40rem; border: 1px solid var(--line); }
.absent { margin: 0; padding: 1.5rem 1rem; border: 1px dashed var(--soft); color: var(--soft); }
@media (max-width: 60rem) { .panels { grid-template-columns: minmax(0, 1fr); } }
`;
