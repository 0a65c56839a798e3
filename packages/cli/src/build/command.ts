import { InvalidArgumentError, Option, type Command } from 'commander'
import { reportOption } from '../report/report-option.ts'
import { addCommand } from '../terminal/add-command.ts'
import { parseSeconds } from '../terminal/parse-seconds.ts'
import type { Terminal } from '../terminal/terminal.ts'
import type { BuildFlags } from './flags.ts'

export function registerBuild(program: Command, terminal: Terminal): void {
  const dates = new Option('--dates <from>', "date a folder's pages by the build in which their text changed")
  const dateOrder = new Option('--date-order <order>', 'how to read dates such as 05/03/2024')

  addCommand(program, 'build', {
    summary: 'write a sitemap from a config, a list of URLs or a built site',
    description:
      'Writes the sitemap of sitemill.config.{ts,js,mjs}, of next-sitemap.config.js, of a list, or of a folder of HTML. If the build fails, the old files stay.',
    examples: [
      ['sitemill build', "Write the config's sitemap to public/"],
      ['sitemill build --out dist --gzip --robots', 'Write compressed shards and a robots.txt to dist/'],
      [
        'sitemill build dist --site https://example.com',
        'List the pages of a static site, into its own folder',
      ],
      ['sitemill build pages.csv --site https://example.com', 'Turn a spreadsheet into a sitemap'],
      ['cat urls.txt | sitemill build - --site example.com', 'Read the list from standard input'],
    ],
  })
    .argument('[list]', 'a text, CSV, JSON or NDJSON file, - for standard input, or a folder of HTML')
    .option('-c, --config <file>', 'the config to run')
    .option('-o, --out <dir>', 'the folder to write to (default: public)', parseFolder)
    .option('--files-url <url>', 'the path or URL at which that folder is served (default: worked out)')
    .option('--robots', 'also write robots.txt, or add the sitemap to the one there')
    .option('--gzip', 'write the shards as .xml.gz')
    .option('--stylesheet', 'make the files readable in a browser')
    .option('--strict', 'fail on a skipped entry or a dropped field')
    .option('--allow-shrink', 'let the sitemap or a source lose over half of its URLs')
    .option('--baseline <url>', 'the live sitemap, to compare with when the folder holds no earlier one')
    .option(
      '--source-timeout <seconds>',
      'how long a source may take for one page (default: 900)',
      parseSeconds,
    )
    .optionsGroup('For a list or a folder:')
    .option('--site <url>', 'the public address of the site (required)')
    .option('--clean-urls', "list a folder's a.html as /a, for a host that strips .html")
    .addOption(dates.choices(['content']))
    .addOption(dateOrder.choices(['dmy', 'mdy', 'ymd']))
    .option('--url-field <name>', 'the column or key that holds the pages, where more than one could')
    .option('--max-urls <count>', 'URLs per file (default: 10000)', parseMaxUrls)
    .optionsGroup('Output:')
    .addOption(reportOption())
    .option('--all-warnings', 'print every warning, not only the first of each kind')
    .action(async (list: string | undefined, flags: BuildFlags) =>
      (await import('./run-build.ts')).runBuild(list, flags, terminal),
    )
}

/** An unset variable in a script must not mean the working folder. */
function parseFolder(text: string): string {
  if (text.trim() !== '') return text
  throw new InvalidArgumentError('Name a folder, such as public.')
}

function parseMaxUrls(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= 50_000) return Number(text)
  throw new InvalidArgumentError('Give a whole number from 1 to 50000.')
}
