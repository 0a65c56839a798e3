import * as fc from 'fast-check'
import { Parser } from 'htmlparser2'
import { expect, test } from 'vitest'
import { readBytes } from '../site/read-bytes.ts'
import { hashPage } from './page-hash.ts'

const hash = (html) => hashPage(Buffer.from(html))
const page = (body, title = 'Title') =>
  `<!DOCTYPE html><html><head><title>${title}</title></head><body>${body}`

test('the hash is the same in every release, since builds remember it', () => {
  expect(hash(page('<main><h1>Café</h1><p>1 < 2 &amp; 3</p></main>'))).toBe('617902505.4179598728')
})

test.each([
  '<main>@</main>',
  '<MAIN class="a>b"><p>@',
  '<div role=main><div></div>@</div>',
  '<main><header><h1>@</h1></header></main>',
  '<main><nav><nav></nav></nav>@</main>',
  '<main><svg><style/><text>@</text></svg></main>',
  '<main><!-- </main> -->@</main>',
  '<main><script>"</main>"</script>@</main>',
  '<nav>Never closed<main>@</main>',
  '<noscript><main>Scripts are off</main></noscript><main>@</main>',
  '<p>@</p>',
  '<article><header>@</header></article>',
  '<div data-role="navigation">@</div>',
  '<main-menu></main-menu>@',
])('a change at the @ of %s moves the hash', (body) => {
  expect(hash(page(body.replace('@', 'one')))).not.toBe(hash(page(body.replace('@', 'two'))))
})

test.each([
  '<div>@</div><main>Text</main><div>@</div>',
  '<div role="main">Text</div>@',
  '<header>@</header><nav>@</nav>Text<aside>@</aside><footer><div>@</div></footer>',
  '<main><nav>@</nav>Text<footer>@</footer></main>',
  `<div role='navigation'><div></div>@</div>Text<div role=contentinfo>@</div>`,
  '<main><script src="/@.js">@</script><style>.@{}</style><template>@</template><!-- @ --></main>',
  `<main><a class="@" title='>@' href=/@>Text</a><img alt="@"></main>`,
  '<svg><title>@</title></svg>',
])('a change at each @ of %s does not', (body) => {
  expect(hash(page(body.replaceAll('@', 'one')))).toBe(hash(page(body.replaceAll('@', 'two'))))
})

test('the title counts wherever it stands, and white space nowhere', () => {
  expect(hash(page('<main>Text</main>', 'One'))).not.toBe(hash(page('<main>Text</main>', 'Two')))
  expect(hash('<main>\n  <p>Te<!-- -->xt</p>\n</main><title>Title</title>')).toBe(
    hash(page('<main>Text</main>')),
  )
})

test('a page that React streams has the hash of the page that it becomes, in any order', () => {
  const waiting = (id) => `<!--$?--><template id="B:${id}"></template><!--$-->Loading<!--/$-->…<!--/$-->`
  const segments = [
    `<div hidden id="S:0"><main><div>é</div><template id="P:2"></template><table>${waiting(1)}</table></main></div>`,
    '<table hidden><tbody id="S:1"><tr><td>three</td></tr></tbody></table><script>$RC("B:1","S:1")</script>',
    '<div hidden id="S:2">two</div>',
  ]
  for (const order of [segments, segments.toReversed()])
    expect(hash(page(`${waiting(0)}<p>Frame</p>${order.join('')}`))).toBe(
      hash(page('<main>é two three</main>')),
    )
})

test('a page in UTF-16 has the hash of its UTF-8, and none unless it is asked for', () => {
  const bytes = Buffer.from(`\uFEFF${page('<main>é</main>')}`, 'utf16le')
  expect(readBytes(bytes, { dates: 'content' }).contentHash).toBe(hash(page('<main>é</main>')))
  expect(readBytes(bytes, {}).contentHash).toBeUndefined()
})

/** The plain version: the main text by the HTML parser's tree. */
function mainText(html) {
  const above = []
  const texts = { main: undefined, page: '' }
  const has = (...names) => above.some((name) => names.includes(name))
  let state = 'before'
  new Parser(
    {
      onopentag(name, { role }) {
        const isMain = name === 'main' && state === 'before' && !has('template')
        if (isMain) [state, texts.main] = ['in', '']
        const isSiteHeader = name === 'header' && state === 'before' && !has('article')
        above.push(isMain ? 'MAIN' : isSiteHeader || (name === 'div' && role) ? 'nav' : name)
      },
      onclosetag: () => above.pop() === 'MAIN' && (state = 'after'),
      ontext(text) {
        const within = above.slice(above.indexOf('MAIN') + 1)
        if (state === 'after' || within.some((name) => /^(?:nav|footer|aside|script|style)$/.test(name)))
          return
        texts[state === 'in' ? 'main' : 'page'] += text
      },
    },
    { decodeEntities: false },
  ).end(html)
  return texts.main ?? texts.page
}

test('it hashes the text that the HTML parser finds', async () => {
  const name = fc.constantFrom(
    'main',
    'nav',
    'footer',
    'aside',
    'header',
    'article',
    'div',
    'DIV',
    'b',
    'span',
  )
  const attributes = fc.constantFrom('', ' role="navigation"', ' a=">"', ` a = '"' b`, ' a=b/c', '\nhidden')
  const leaf = fc.constantFrom('a', 'é ', ' 1 < 2', '<br/>', '<!-- <nav> -->', '<script>"<main>"</script>')
  const { nodes } = fc.letrec((tie) => ({
    nodes: fc
      .array(fc.oneof({ maxDepth: 5 }, leaf, tie('element')), { maxLength: 4 })
      .map((all) => all.join('')),
    element: fc
      .tuple(name, attributes, tie('nodes'))
      .map(([tag, more, inner]) => `<${tag}${more}>${String(inner)}</${tag}>`),
  }))
  const property = fc.asyncProperty(nodes, async (html) => {
    expect(hash(html)).toBe(hash(mainText(html)))
  })
  await fc.assert(property, { seed: 1, numRuns: 1000 })
})
