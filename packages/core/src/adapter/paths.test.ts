import { fuzz } from '@sitemill/testkit/fuzz'
import { expect, test } from 'vitest'
import { compilePath, templateFields } from './index.ts'

function build(rule, item) {
  const skipped = []
  const path = compilePath(
    'cms()',
    'paths.post',
    rule,
  )(item, { label: 'post 7', skip: (message) => skipped.push(message) })
  return { path, skipped }
}

test.each([
  ['/blog/:slug', { slug: 'a/b?c#d 100%' }, '/blog/a%2Fb%3Fc%23d%20100%25'],
  ['/:slug*', { slug: '/guides/ü/' }, '/guides/%C3%BC'],
  ['/:parts', { parts: ['a', 'b c'] }, '/a/b%20c'],
  ['/:category.slug/:id-:slug', { category: { slug: 'news' }, id: 0, slug: 'a' }, '/news/0-a'],
  ['/:slug.html', { slug: 'a' }, '/a.html'],
  ['/about', {}, '/about'],
  ['/products/[handle]', { handle: 'a b' }, '/products/a%20b'],
  ['/[category.slug]/[id]-[slug].html', { category: { slug: 'news' }, id: 0, slug: 'a' }, '/news/0-a.html'],
  ['/docs/[...path]', { path: 'a/b' }, '/docs/a/b'],
  ['/docs/:path+', { path: ['a', 'b'] }, '/docs/a/b'],
  ['/docs/[[...path]]', {}, '/docs'],
  ['/[[...path]]', { path: [] }, '/'],
  ['/:parent.slug?/:slug', { parent: { slug: 'a' }, slug: 'b' }, '/a/b'],
  ['/:parent.slug?/:slug', { parent: null, slug: 'b' }, '/b'],
  ['/shop/[[group]]', { group: '' }, '/shop'],
  ['/item?id=:id&tags[]=new', { id: 7 }, '/item?id=7&tags[]=new'],
  [(item) => `/${item.slug}`, { slug: 'a' }, '/a'],
  [() => null, {}, null],
])('%s with %j gives %s', (rule, item, path) => {
  expect(build(rule, item)).toEqual({ path, skipped: [] })
})

test.each([
  ['/blog/:slug', {}],
  ['/blog/:slug', { slug: '' }],
  ['/blog/:slug', { slug: '..' }],
  ['/blog/:slug*', { slug: 'a/../b' }],
  ['/blog/:slug', { slug: { current: 'a' } }],
  ['/:category.slug', { category: null }],
  [() => undefined, {}],
])('%s with %j skips the item and names it', (rule, item) => {
  expect(build(rule, item)).toEqual({ path: null, skipped: [expect.stringMatching(/post 7.*paths\.post/)] })
})

test('a template must be a path', () => {
  expect(() => build('blog/:slug', {})).toThrow(
    /cms\(\): "paths.post" must be a template that starts with a slash/,
  )
})

test.each([
  '/blog/{slug}',
  '/blog/${slug}',
  '/blog/<slug>',
  '/blog/[slug',
  '/blog/*',
  '/:id(\\d+)',
  '/[a b]',
])('the template %s is refused', (rule) => {
  expect(() => build(rule, {})).toThrow('Write a field as :slug or [slug]')
})

test('it names the fields that a template reads', () => {
  expect(templateFields('/:category.slug/:slug*/:slug')).toEqual(['category.slug', 'slug'])
  expect(templateFields('/[category.slug]/[[...path]]')).toEqual(['category.slug', 'path'])
})

test('an empty list leaves no empty segment', () => {
  const toPath = compilePath('cms()', 'path', '/:parents/:folder*/:slug')
  expect(toPath({ parents: [], folder: '/', slug: 'a' }, { label: 'page 1', skip() {} })).toBe('/a')
})

test('a name may have ten dots', () => {
  const compile = (dots) => () => compilePath('cms()', 'path', `/:a${'.a'.repeat(dots)}`)
  expect(compile(10)).not.toThrow()
  expect(compile(11)).toThrow('more than 10 dots')
})

test('a mutated template gives a path, a skip or a clear error', async () => {
  const item = {
    slug: 'a b/c?',
    id: 7,
    none: [],
    parts: ['..', 'b'],
    category: { slug: '\ud800', parent: null },
  }
  const { faults, accepted, refused } = await fuzz({
    samples: [
      '/blog/:slug',
      '/:category.slug/:id.html',
      '/:none/:slug*',
      '/docs/:parts/:category.parent.slug',
    ],
    tokens: [':slug', ':none', '.slug', ':category', '*', '/'],
    runs: 3000,
    parse(bytes) {
      const template = String(bytes)
      const { path, skipped } = build(template, item)
      expect(skipped).toHaveLength(path === null ? 1 : 0)
      // No value adds a query, or turns the path into a host.
      expect(path?.includes('?') === true && !template.includes('?')).toBe(false)
      expect(path?.startsWith('//') === true && !template.includes('//')).toBe(false)
    },
  })
  expect(faults).toEqual([])
  expect(Math.min(accepted, refused)).toBeGreaterThan(100)
})
