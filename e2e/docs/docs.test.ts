import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { launch } from '@sitemill/testkit/process'
import { expect, onTestFinished, test } from 'vitest'
import { ROOT } from '../../scripts/workspace.ts'

const read = (path) => readFileSync(join(ROOT, path), 'utf8')
const tracked = (pattern) =>
  execFileSync('git', ['ls-files', '--cached', '--others', '--exclude-standard', pattern], {
    cwd: ROOT,
    encoding: 'utf8',
  })
    .split('\n')
    .filter((path) => path !== '' && !path.includes('/fixtures/') && existsSync(join(ROOT, path)))
const pages = tracked('*.md')
const prose = (page) => read(page).replace(/^ *```[^]*?^ *```/gm, '')

// What the examples take the reader's app to have.
const APP = {
  'lib/sitemap.ts': `export declare const sitemap: import('@sitemill/core').Sitemap\nexport { handler } from './handler'`,
  'imports.d.ts': `declare module '*/sitemap-snapshot' { const none: null; export default none }
    declare module '*/previous-sitemap' { export default function sitemap(): import('next').MetadataRoute.Sitemap }`,
  'lib/handler.ts': `export declare const handler: ReturnType<typeof import('@sitemill/core').createHandler>`,
  'i18n/routing.ts': `export declare const routing: { locales: ['en', 'de']; defaultLocale: 'en' }`,
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      target: 'es2023',
      module: 'preserve',
      moduleDetection: 'force',
      jsx: 'react-jsx',
      strict: true,
      skipLibCheck: true,
      noEmit: true,
      types: ['node'],
      paths: { '@/*': ['./*'] },
    },
  }),
}

test('every TypeScript block type-checks against the built packages', async () => {
  // Inside this package, so that the blocks find its dependencies.
  const folder = join(import.meta.dirname, 'dist')
  onTestFinished(() => rmSync(folder, { recursive: true }))
  // The suite e2e/own-database checks that page's blocks, against libraries that the workspace lacks.
  const blocks = pages
    .filter((page) => !page.endsWith('/own-database.md'))
    .flatMap((page) =>
      [...read(page).matchAll(/^ *```(tsx?)\n([^]*?)^ *```/gm)].map(
        ({ 1: extension, 2: code, index, input }) => [
          `${page}/line-${input.slice(0, index).split('\n').length}.${extension}`,
          code,
        ],
      ),
    )
  expect(blocks.length).toBeGreaterThan(30)
  for (const [path, code] of [...blocks, ...Object.entries(APP)]) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), code)
  }
  const tsc = launch(join(ROOT, 'node_modules/.bin/tsc'), [], { cwd: folder })
  expect({ code: await tsc.exited, output: tsc.output() }).toEqual({ code: 0, output: '' })
})

test('every link leads to a file, and to a heading in it', () => {
  const anchorsOf = (page) =>
    [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = pages.flatMap((page) =>
    [...prose(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(([link, path, anchor]) => {
      const target = path === '' ? page : join(dirname(page), path)
      const isWhole =
        existsSync(join(ROOT, target)) && (anchor === undefined || anchorsOf(target).includes(anchor))
      return isWhole ? [] : `${page}: ${link}`
    }),
  )
  expect(broken).toEqual([])
})

test('troubleshooting covers every error and warning code', () => {
  const types =
    read('packages/core/src/errors/sitemill-error.ts') + read('packages/core/src/report/report.ts')
  const codes = [...types.matchAll(/'([A-Z_]{5,})'/g)].map(([, code]) => code)
  expect(codes).toContain('SHRANK')
  expect(codes.filter((code) => !read('docs/troubleshooting.md').includes(`\`${code}\``))).toEqual([])
})
