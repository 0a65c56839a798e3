import { collectEntries, numberedPaths, SITE } from '@sitemill/testkit/collect'
import { expect, test } from 'vitest'

const video = { title: 'T', description: 'D', thumbnail_loc: `${SITE}/t.jpg`, content_loc: `${SITE}/v.mp4` }

test.each([
  ['', /neither a path/],
  ['https://cms.example.com/a', /not on https:\/\/example.com/],
  ['http://example.com/a', /not on https:\/\/example.com/],
  ['mailto:someone@example.com', /neither a path/],
  [`/${'ü'.repeat(400)}`, /over 2,048/],
  [null, /no url/],
  [{ loc: '/a' }, /no url/],
])('an unusable entry is skipped with a warning, or fails a strict build: %#', async (entry, reason) => {
  const { paths, warnings } = await collectEntries(['/kept', entry])
  expect(paths).toEqual(['/kept'])
  expect(warnings).toMatchObject([
    { code: 'SKIPPED_ENTRY', source: 'pages', message: expect.stringMatching(reason) },
  ])
  await expect(collectEntries(['/kept', entry], { strict: true })).rejects.toMatchObject({
    code: 'INVALID_ENTRY',
    source: 'pages',
  })
})

test.each([
  { lastModified: '05/03/2024' },
  { priority: 1.5 },
  { changeFrequency: 'sometimes' },
  { images: ['data:image/png;base64,AAAA'] },
  { videos: [{ title: 'No thumbnail' }] },
  { news: { title: 'No publication' } },
  { alternates: { languages: { 'en-UK': '/uk' } } },
  { alternates: { languages: { 'es-419': '/latam' } } },
  { alternates: { languages: { jp: '/japan' } } },
  { alternates: { languages: { fr: 'ftp://example.com' } } },
])('a bad field is dropped and the URL kept: %j', async (fields) => {
  const { entries, warnings } = await collectEntries([{ url: '/a', ...fields }])
  expect(entries).toEqual([{ url: `${SITE}/a` }])
  expect(warnings).toMatchObject([{ code: 'DROPPED_FIELD', source: 'pages' }])
  await expect(collectEntries([{ url: '/a', ...fields }], { strict: true })).rejects.toMatchObject({
    code: 'INVALID_ENTRY',
  })
})

test('a warning gives the value, without the password of a URL', async () => {
  const { warnings } = await collectEntries([
    { url: '/a', lastModified: '05/03/2024' },
    'https://me:hunter2@cms.example/a',
  ])
  expect(warnings[0]).toMatchObject({
    value: '05/03/2024',
    message: expect.stringContaining('"05/03/2024" is ambiguous'),
  })
  expect(JSON.stringify(warnings[1])).not.toContain('hunter2')
})

test.each([
  '/blog/undefined',
  '/null/a',
  '/p/[object Object]',
  '/blog/[slug]',
  '/blog/:slug',
  '/a//b',
  'www.example.com/a',
])('%s is kept with a warning, even when strict', async (url) => {
  const { paths, warnings } = await collectEntries([url], { strict: true, transform: (entry) => entry })
  expect(paths).toHaveLength(1)
  expect(warnings).toMatchObject([{ code: 'SUSPICIOUS_ENTRY' }])
})

test('paths that only resemble a fault, and absent fields, give no warning', async () => {
  const absent = {
    url: '/a',
    lastModified: null,
    priority: undefined,
    images: [undefined],
    alternates: { languages: {} },
  }
  const { entries, warnings } = await collectEntries([
    absent,
    '/null-island',
    '/undefined-behaviour',
    '/go?to=https://a.b/null',
  ])
  expect(entries[0]).toEqual({ url: `${SITE}/a` })
  expect(warnings).toEqual([])
})

test('optional fields are written as the protocol wants them', async () => {
  const { entries, warnings } = await collectEntries(
    [
      {
        url: '/a',
        priority: 0,
        changeFrequency: 'Daily',
        images: ['/i', 'https://CDN.example.org/ü.png', '/i'],
        alternates: { languages: { pt_br: '/pt/a', 'zh-hant': 'https://example.tw/a', 'x-default': '/a' } },
        news: {
          publication: { name: 'Bell\u0007', language: 'en-US' },
          publishedAt: '2024-03-05',
          title: 'News',
        },
      },
      { url: '/b', priority: 1e-7 },
    ],
    { trailingSlash: true },
  )
  expect(warnings).toMatchObject([{ message: expect.stringContaining('over 48 hours old') }])
  expect(entries).toEqual([
    {
      url: `${SITE}/a/`,
      priority: 0,
      changeFrequency: 'daily',
      images: [`${SITE}/i`, 'https://cdn.example.org/%C3%BC.png'],
      alternates: {
        languages: { 'pt-BR': `${SITE}/pt/a/`, 'zh-Hant': 'https://example.tw/a', 'x-default': `${SITE}/a/` },
      },
      news: { publication: { name: 'Bell', language: 'en' }, publishedAt: '2024-03-05', title: 'News' },
    },
    { url: `${SITE}/b/`, priority: 0 },
  ])
})

test('lists and texts are cut to their limits, with a warning each', async () => {
  const videos = [{ ...video, title: '😀'.repeat(101), tag: numberedPaths(33), duration: 28_801 }]
  const { entries, warnings } = await collectEntries([{ url: '/a', images: numberedPaths(1001), videos }])
  expect(entries[0].images).toHaveLength(1000)
  expect(entries[0].videos).toEqual([{ ...video, title: `${'😀'.repeat(99)}…`, tag: numberedPaths(32) }])
  expect(warnings).toHaveLength(4)
})

test('a video with nothing to play is kept with a warning', async () => {
  const { entries, warnings } = await collectEntries([
    { url: '/a', videos: [{ ...video, content_loc: undefined }] },
  ])
  expect(entries[0].videos).toHaveLength(1)
  expect(warnings).toMatchObject([{ code: 'SUSPICIOUS_ENTRY' }])
})

test('a fragment that is no plain anchor is cut off with a warning, which fails no strict build', async () => {
  const { paths, warnings } = await collectEntries(
    ['/#/about', '/tags/c#', '/tags/f%23', '/#prices', '/app#!/a', '/faq#returns'],
    { strict: true },
  )
  expect(paths).toEqual(['/', '/tags/c', '/tags/f%23', '/app', '/faq'])
  expect(warnings).toMatchObject([
    { code: 'SUSPICIOUS_ENTRY', value: '/#/about' },
    { code: 'SUSPICIOUS_ENTRY', value: '/tags/c#', message: expect.stringContaining('%23') },
    { value: '/#prices' },
    { value: '/app#!/a' },
  ])
})

test.each([
  ['lastmod', 'lastModified'],
  ['changefreq', 'changeFrequency'],
  ['img', 'images'],
  ['video', 'videos'],
  ['links', 'alternates'],
  ['alternateRefs', 'alternates'],
  ['lastModifed', 'lastModified'],
  ['last_modified', 'lastModified'],
  ['changeFreq', 'changeFrequency'],
  ['image', 'images'],
  ['priorty', 'priority'],
])("another tool's %s gets one warning that names %s", async (theirs, ours) => {
  const pages = ['/a', '/b'].map((url) => ({ url, [theirs]: 'x' }))
  const { warnings } = await collectEntries(pages, { strict: true })
  expect(warnings).toMatchObject([{ message: expect.stringMatching(`Ignored "${theirs}".*${ours}`) }])
})

test('a near miss is found in any entry, and the other columns of a row are none', async () => {
  const row = { id: 1, name: 'a', title: 'A', views: 2, next: 3, updatedAt: 4, image: null }
  const pages = [
    { url: '/a', ...row },
    '/b',
    { url: '/c', ...row, image: '/c.png' },
    { url: '/d', image: '/d.png' },
  ]
  expect((await collectEntries(pages)).warnings).toMatchObject([
    { message: 'Source "pages": Ignored "image" in its entries. Write images for image.' },
  ])
})

test("another tool's field beside ours loses nothing", async () => {
  const pages = [{ url: '/a', lastmod: '2024-03-05', lastModified: '2024-03-05', img: null }]
  expect((await collectEntries(pages)).warnings).toEqual([])
})

test('a video that names its own page is kept with a warning', async () => {
  const videos = [{ title: 'T', description: 'D', thumbnail_loc: '/t.jpg', player_loc: '/a' }]
  const { entries, warnings } = await collectEntries([{ url: '/a', videos }], { strict: true })
  expect(entries[0].videos).toHaveLength(1)
  expect(warnings).toMatchObject([{ message: expect.stringContaining('its own page') }])
})
