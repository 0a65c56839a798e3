import { createProject } from '@sitemill/testkit/cli'
import { collectFiles, numberedPaths } from '@sitemill/testkit/collect'
import { serve } from '@sitemill/testkit/loopback'
import { alternateLinks, sitemapIndex, urlElement, urlset } from '@sitemill/testkit/sitemap-text'
import { expect, test } from 'vitest'

const dated = (path: string, date: string) => urlElement(path, `<lastmod>${date}</lastmod>`)

test('added, removed and changed URLs are listed, with what changed', async () => {
  await using project = await createProject({
    'old.xml': urlset(['/same', '/gone', dated('/edited', '2024-01-01'), '/translated']),
    'new.xml': urlset([
      urlElement('/translated', `<priority>0</priority>${alternateLinks({ fr: '/fr' })}`),
      dated('/edited', '2024-02-01'),
      '/new',
      '/new',
      '/same',
    ]),
  })
  expect(await project.run(['diff', 'old.xml', 'new.xml'])).toMatchObject({
    code: 0,
    stdout: [
      '+ https://example.com/new',
      '- https://example.com/gone',
      '~ https://example.com/translated  priority none → 0, alternates',
      '~ https://example.com/edited  lastModified 2024-01-01 → 2024-02-01',
      '1 added, 1 removed, 2 changed, 1 unchanged.\n',
    ].join('\n'),
  })
  const result = await project.run(['diff', 'old.xml', 'new.xml', '--json', '--exit-code'])
  expect([result.code, result.stdout]).toEqual([1, `${JSON.stringify(result.json(), null, 2)}\n`])
  expect(result.json()).toMatchObject({
    added: ['https://example.com/new'],
    removed: ['https://example.com/gone'],
    changed: ['https://example.com/translated', 'https://example.com/edited'],
    changes: {
      'https://example.com/edited': [{ field: 'lastModified', old: '2024-01-01', new: '2024-02-01' }],
    },
    unchangedCount: 1,
  })
})

test('another spelling of the same thing is no change, but a trailing slash is', async () => {
  await using project = await createProject({
    'old.xml': urlset([
      dated('/café', '2024-01-01T12:00:00Z'),
      urlElement('/a', alternateLinks({ en: '/a', 'pt-br': '/b' })),
      '/c',
    ]),
    'new.xml': urlset([
      dated('/caf%c3%a9', '2024-01-01T13:00:00.000+01:00'),
      urlElement('/a', alternateLinks({ 'pt-BR': '/b', en: '/a' })),
      '/c/',
    ]),
  })
  expect((await project.run(['diff', 'old.xml', 'new.xml'])).stdout).toContain(
    '1 added, 1 removed, 0 changed, 2 unchanged.',
  )
})

test('a URL that moves to another shard has not changed, between a server and a folder', async () => {
  const build = (maxUrls: number) =>
    collectFiles({ site: 'https://site.invalid', sources: { pages: numberedPaths(10) }, shard: { maxUrls } })
  const files = await build(3)
  await using live = await serve(({ url }) => new Response(files[new URL(url).pathname.slice(1)]))
  await using project = await createProject(await build(4))
  expect(
    await project.run(['diff', live.url, '.', '--exit-code', '--site', 'https://site.invalid']),
  ).toMatchObject({
    code: 0,
    stdout: '0 added, 0 removed, 0 changed, 10 unchanged.\n',
  })
  expect(await project.run(['diff', live.url, '.'])).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('--site'),
  })
})

test('a file that is missing or cut fails, rather than show its URLs as removed', async () => {
  await using project = await createProject({
    'old.xml': urlset(['/a', '/b']),
    'cut.xml': urlset(['/a', '/b']).slice(0, -30),
    'index.xml': sitemapIndex(['/lost.xml']),
  })
  for (const [name, culprit] of [
    ['cut.xml', 'cut.xml'],
    ['index.xml', 'lost.xml'],
  ] as const) {
    expect(await project.run(['diff', 'old.xml', name])).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining(`Could not read ${culprit}`),
    })
  }
})

test("another origin's sitemap is left out, with a warning", async () => {
  await using project = await createProject({
    'a.xml': urlset(['/a']),
    'index.xml': sitemapIndex(['/a.xml', 'https://site.invalid/b.xml']),
  })
  expect(await project.run(['diff', 'a.xml', 'index.xml'])).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('Left out https://site.invalid/b.xml'),
  })
})

test('--fail-on and --ignore choose what counts', async () => {
  await using project = await createProject({
    'old.xml': urlset([dated('/a', '2024-01-01')]),
    'new.xml': urlset([dated('/a', '2024-02-01'), '/new']),
  })
  const diff = (line: string) => project.run(['diff', ...line.split(' ')])
  const runs = [
    'old.xml new.xml --fail-on removed',
    'new.xml old.xml --fail-on removed --fail-on added',
    'old.xml new.xml --fail-on removed,changed',
    'old.xml new.xml --fail-on removed,changed --ignore lastModified',
    'old.xml new.xml --fail-on lost',
    'old.xml new.xml --ignore lastmod',
  ]
  expect((await Promise.all(runs.map(diff))).map(({ code }) => code)).toEqual([0, 1, 1, 0, 2, 2])
  expect((await diff(`${runs[3]} --json`)).json()).toMatchObject({ ok: true, changed: [], unchangedCount: 1 })
  expect((await diff('old.xml new.xml --format csv')).stdout.split('\n')).toEqual([
    'change,url,field,old,new',
    'added,https://example.com/new,,,',
    'changed,https://example.com/a,lastModified,2024-01-01,2024-02-01',
    '',
  ])
})

test("Markdown fits a pull request's comment, and a sitemap's text stays inside a code block", async () => {
  const long = (name: string, date: string) =>
    numberedPaths(300).map((path) => dated(`${path}/${name}/${'x'.repeat(2000)}`, date))
  await using project = await createProject({
    'old.xml': urlset(['a\n```\n&lt;/details> @team', ...long('gone', '2024'), ...long('same', '2024')]),
    'new.xml': urlset([...long('new', '2024'), ...long('same', '2025')]),
  })
  const { stdout } = await project.run(['diff', 'old.xml', 'new.xml', '--format', 'markdown'])
  expect(Buffer.byteLength(stdout)).toBeLessThan(50_000)
  const outside = stdout.split('```').filter((_, index) => index % 2 === 0)
  expect([outside.length, outside.join().includes('@team'), stdout.includes('@team')]).toEqual([
    4,
    false,
    true,
  ])
  expect(outside.join()).toMatch(/\| 301 \| 300 \| 300 \| 0 \|.*And 251 more/s)
})
