import type { Command } from 'commander'
import { addFormatFlag, addReadFlags, SITEMAP_ARGUMENT } from '../read/flags.ts'
import { addCommand } from '../terminal/add-command.ts'
import type { Terminal } from '../terminal/terminal.ts'
import type { UrlsFlags } from './run-urls.ts'

export function registerUrls(program: Command, terminal: Terminal): void {
  const command = addCommand(program, 'urls', {
    summary: "print a sitemap's URLs",
    description: 'Prints the URLs of a sitemap and of the files that it lists, one a line, as they are read.',
    examples: [
      ['sitemill urls https://example.com > old-urls.txt', 'Keep the list of a site that is about to move'],
      ['sitemill urls public --format csv', 'With dates and files, for a spreadsheet'],
    ],
  })
  addFormatFlag(addReadFlags(command), 'csv')
    .argument('<sitemap>', SITEMAP_ARGUMENT)
    .action(async (sitemap: string, flags: UrlsFlags) =>
      (await import('./run-urls.ts')).runUrls(sitemap, flags, terminal),
    )
}
