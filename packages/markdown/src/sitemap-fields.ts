import type { ChangeFrequency, Entry } from '@sitemill/core'
import { isRecord } from '@sitemill/core/adapter'
import { simplify, toBoolean, type Field, type FrontMatter } from './front-matter.ts'

/** What each setting for the sitemap is called. It may stand in a `sitemap:` block, or as `sitemap_priority`. */
const SETTINGS = {
  exclude: ['exclude', 'disable', 'ignore'],
  lastModified: ['lastmod', 'lastmodified'],
  changeFrequency: ['changefreq', 'changefrequency'],
  priority: ['priority'],
}
const KNOWN = new Set(Object.values(SETTINGS).flat())
const FREQUENCY = /^(?:always|hourly|daily|weekly|monthly|yearly|never)$/

/** The names under which `FrontMatter.find` looks for a setting. */
export function namesOf(setting: keyof typeof SETTINGS): string[] {
  return SETTINGS[setting].flatMap((name) => [`sitemap.${name}`, `sitemap_${name}`])
}

/** The priority and frequency that a file asks for. A setting that can't be followed gets a warning. */
export function readSitemapFields(
  frontMatter: FrontMatter,
  warn: (message: string) => void,
): Pick<Entry, 'changeFrequency' | 'priority'> {
  const ignore = (field: Field, what: string, fix: string): void =>
    warn(`${frontMatter.locate(field)}: the sitemap's ${what} is ignored. ${fix}`)
  const fields: Pick<Entry, 'changeFrequency' | 'priority'> = {}

  const [frequency] = frontMatter.find(...namesOf('changeFrequency'))
  const word = frequency?.text?.toLowerCase() ?? ''
  if (FREQUENCY.test(word)) fields.changeFrequency = word as ChangeFrequency
  else if (frequency !== undefined) ignore(frequency, 'changefreq', 'Write a word such as "weekly".')

  const [priority] = frontMatter.find(...namesOf('priority'))
  const number = Number(priority?.text)
  if (number >= 0 && number <= 1) fields.priority = number
  // Hugo writes -1 for no priority.
  else if (priority !== undefined && number !== -1)
    ignore(priority, 'priority', 'Write a number from 0 to 1.')

  for (const block of frontMatter.find('sitemap')) {
    if (toBoolean(block) !== undefined) continue
    const keys = isRecord(block.value) ? Object.keys(block.value) : []
    const unknown = block.text ?? keys.find((key) => !KNOWN.has(simplify(key)))
    if (unknown !== undefined)
      ignore(
        block,
        JSON.stringify(unknown),
        'Write true or false, or a block with exclude, lastmod, changefreq or priority.',
      )
  }
  return fields
}
