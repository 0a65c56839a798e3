import { Option, type Command } from 'commander'
import { addCheckFlags } from '../check/flags.ts'
import { parseCount, parseUrl, SITEMAP_ARGUMENT } from '../read/flags.ts'
import { addCommand } from '../terminal/add-command.ts'
import type { Terminal } from '../terminal/terminal.ts'
import type { AuditFlags } from './run-audit.ts'

export function registerAudit(program: Command, terminal: Terminal): void {
  const command = addCommand(program, 'audit', {
    summary: 'check a sitemap, then fetch its pages',
    description:
      'Checks a sitemap, then fetches its pages and reports errors, redirects, noindex, a canonical elsewhere ' +
      "and URLs that robots.txt blocks. It stays on the sitemap's origin. Exits with 1 if it finds an error.",
    examples: [
      ['sitemill audit https://example.com/sitemap.xml', 'Audit every page'],
      ['sitemill audit https://example.com/sitemap.xml --sample 500 --max-broken 1%', 'In CI'],
      ['sitemill audit https://example.com --crawl', 'Also find the pages that the sitemap lacks'],
      [
        'sitemill audit https://example.com --server http://localhost:3000 --migration',
        'See whether a new site keeps or redirects every URL of the old one',
      ],
    ],
  })
  const pageOptions = [
    new Option('--migration', "take the sitemap for an old site's, whose URLs may redirect to new pages"),
    new Option('--crawl', 'also follow links, and report the pages that the sitemap lacks'),
    new Option(
      '--max-pages <count>',
      'cut the crawl short so many pages past those listed (default: 10000)',
    ).argParser(parseCount),
    new Option('--server <url>', 'fetch the pages and robots.txt from this origin instead').argParser(
      parseUrl,
    ),
    new Option('--sample <count>', 'fetch only so many pages, the same ones each time').argParser(parseCount),
    new Option('--seed <text>', 'choose another sample').default('', 'none'),
    new Option('--max-broken <count|percent>', 'pass with up to so many broken pages').argParser((text) =>
      /^\d+$/.test(text) ? Number(text) : text,
    ),
    new Option('--concurrency <count>', 'requests at a time').argParser(parseCount).default(6),
    new Option('--crawler <name>', 'whose robots.txt and noindex rules apply').default('googlebot'),
  ]
  for (const option of pageOptions) command.addOption(option.helpGroup('Pages:'))
  addCheckFlags(command)
    .argument('<sitemap>', SITEMAP_ARGUMENT)
    .action(async (sitemap: string, flags: AuditFlags) =>
      (await import('./run-audit.ts')).runAudit(sitemap, flags, terminal),
    )
}
