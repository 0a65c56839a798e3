import { createProject } from '@sitemill/testkit/cli'
import { numberedPaths, SITE } from '@sitemill/testkit/collect'
import { sitemapIndex, urlElement, urlset } from '@sitemill/testkit/sitemap-text'
import { expect, test } from 'vitest'

test('it prints each entry as text, CSV or JSON', async () => {
  const fields = '<lastmod>2024-03-05</lastmod><priority>0.5</priority>'
  await using project = await createProject({ 'a.xml': urlset([urlElement('/a,b', fields), '=1+1']) })
  const print = (...flags: string[]) => project.run(['urls', 'a.xml', ...flags])
  expect(await print()).toMatchObject({ code: 0, stdout: `${SITE}/a,b\n=1+1\n`, stderr: '' })
  expect((await print('--format', 'csv')).stdout).toBe(
    `url,lastModified,changeFrequency,priority,file\n"${SITE}/a,b",2024-03-05,,0.5,a.xml\n'=1+1,,,,a.xml\n`,
  )
  expect((await print('--json')).json().urls[0]).toEqual({
    url: `${SITE}/a,b`,
    lastModified: '2024-03-05',
    priority: 0.5,
    file: 'a.xml',
  })
  expect(await print('--json', '--format', 'csv')).toMatchObject({ code: 2 })
})

test('a missing file fails it, after the URLs before, and the JSON is still one object', async () => {
  await using project = await createProject({
    'sitemap.xml': sitemapIndex(['/a.xml', '/b.xml']),
    'a.xml': urlset(numberedPaths(1000)),
  })
  const text = await project.run(['urls', '.'])
  expect([text.code, text.stdout.split('\n').length]).toEqual([1, 1001])
  expect(text.stderr).toContain('Could not read b.xml')
  const json = await project.run(['urls', '.', '--json'])
  expect([json.code, json.json().urls.length, json.json().error.code]).toEqual([1, 1000, 'SOURCE_FAILED'])
})
