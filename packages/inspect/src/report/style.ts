export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #f6f7f9; --card: #fff; --line: #e1e4e9; --text: #1a1f27; --muted: #5b6472;
  --accent: #2f62d9; --error: #bf2431; --warning: #8f5a00; --good: #18753c;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #101318; --card: #191d24; --line: #2b313b; --text: #e7eaee; --muted: #9ba4b1;
    --accent: #78a2ff; --error: #ff8a8f; --warning: #e9b44c; --good: #5ccb86;
  }
}
* { box-sizing: border-box; margin: 0; }
[hidden] { display: none !important; }
body { background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
main { max-width: 1120px; margin: auto; padding: 32px 20px 56px; display: flex; flex-direction: column; gap: 16px; }
h1 { font-size: 24px; line-height: 1.25; }
h2 { font-size: 15px; }
code { font: 13px/1.5 ui-monospace, SFMono-Regular, Menlo, Consolas, monospace; }
small, .note, header p, dt { color: var(--muted); font-size: 13px; font-weight: 400; }
a { color: inherit; text-decoration-color: color-mix(in srgb, currentColor 30%, transparent); text-underline-offset: 2px; }
h1 a { text-decoration: none; }
a:hover { color: var(--accent); text-decoration: underline; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
.unseen { position: absolute; clip-path: inset(50%); }
.card { background: var(--card); border: 1px solid var(--line); border-radius: 10px; padding: 14px 16px; min-width: 0; }
.error { --tone: var(--error); }
.warning { --tone: var(--warning); }
.info { --tone: var(--accent); }
.good { --tone: var(--good); }
.muted { --tone: var(--muted); }
.clean h2 { color: var(--good); }
.count { font-variant-numeric: tabular-nums; white-space: nowrap; text-align: right; }

dl { display: grid; grid-template-columns: repeat(auto-fit, minmax(130px, 1fr)); gap: 16px; }
dd { font-size: 26px; font-weight: 650; line-height: 1.25; color: var(--tone, inherit); }

.charts { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(300px, 100%), 1fr)); gap: 16px; }
.charts:has(> :nth-child(4)) { grid-template-columns: repeat(auto-fit, minmax(min(400px, 100%), 1fr)); }
.scroll {
  max-height: 272px; overflow-y: auto; margin-top: 8px; position: relative;
  /* A shade at the foot, which the end of the list covers, shows that there is more. */
  background:
    linear-gradient(var(--card), var(--card)) bottom / 100% 20px no-repeat local,
    linear-gradient(transparent, var(--line)) bottom / 100% 20px no-repeat;
}
table { width: 100%; border-collapse: collapse; font-size: 13px; }
th, td { padding: 4px 0; }
th { font-weight: 400; text-align: left; }
th small { font-size: 12px; line-height: 1.2; display: block; }
td.count { width: 1%; padding-right: 4px; }
.bar { width: 30%; padding: 0 10px; }
tbody:not(:has(small)) .bar { width: 40%; }
.scroll + .note { margin-top: 8px; }
.bar svg { display: block; width: 100%; height: 10px; fill: var(--tone, var(--accent)); }

#findings, #redirects { display: flex; flex-direction: column; gap: 12px; margin-top: 8px; }
#matches:empty { position: absolute; }
.tools { display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; gap: 8px 16px; }
#redirects ul { margin-top: 8px; }
.tools h2, #redirects h2 { font-size: 18px; }
input, button { font: inherit; color: inherit; background: var(--card); border: 1px solid var(--line); border-radius: 8px; }
input { flex: 0 1 357px; min-width: 0; padding: 7px 12px; font-size: 16px; }
button { padding: 5px 12px; font-size: 13px; color: var(--accent); cursor: pointer; }
h3 { display: flex; align-items: center; gap: 10px; font-size: 15px; }
h3 code { font-weight: 700; font-size: 14px; }
h3 .count { margin-left: auto; }
.badge {
  flex: none; padding: 1px 9px; border-radius: 99px; font-size: 12px; font-weight: 600;
  color: var(--tone); background: color-mix(in srgb, var(--tone) 13%, transparent);
}
.fix { margin: 4px 0 8px; font-size: 14px; }
.fix strong { font-weight: 600; }
ul { list-style: none; padding: 0; }
li { padding: 6px 0; border-top: 1px solid var(--line); font-size: 13px; color: var(--muted); }
li code { display: block; color: var(--text); }
li small { float: right; margin-left: 16px; }
summary { color: var(--accent); cursor: pointer; width: fit-content; }
details p { clear: both; padding: 2px 0 2px 16px; color: var(--text); }
li::after { content: ''; display: block; clear: both; }
footer { display: flex; flex-wrap: wrap; align-items: center; gap: 4px 12px; }
footer > * { margin-top: 4px; }
@media (max-width: 640px) {
  main { padding: 20px 12px 40px; gap: 12px; }
  h1 { font-size: 19px; }
  dl, .charts { gap: 12px; }
  input { flex-grow: 1; }
  li small { float: none; display: block; margin: 0; }
}
`
