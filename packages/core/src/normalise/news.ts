import type { FinishedNews } from '../entry.ts'
import { isRecord } from '../options/check-options.ts'
import { checkDate, checkText, cleanText, type FieldContext } from './fields.ts'

export function checkNews(news: unknown, context: FieldContext): FinishedNews | undefined {
  const given = isRecord(news) ? news : {}
  const publication = isRecord(given.publication) ? given.publication : {}
  const name = checkText('news publication name', publication.name, context)
  const language = newsLanguage(cleanText(publication.language) ?? '')
  const publishedAt = checkDate('news publishedAt', given.publishedAt, context)
  const title = checkText('news title', given.title, context)
  if (name && language && publishedAt && title) return { publication: { name, language }, publishedAt, title }
  context.drop(
    'news',
    title ?? news,
    "needs a title, publishedAt, and publication: { name, language: 'en' }.",
  )
  return undefined
}

/** News takes a bare language, but for the two ways of writing Chinese. */
function newsLanguage(code: string): string | undefined {
  const [language = '', ...rest] = code.toLowerCase().split(/[-_]/)
  if (language !== 'zh') return /^[a-z]{2,3}$/.test(language) ? language : undefined
  return /^(?:hant|tw|hk|mo)$/.test(rest[0] ?? '') ? 'zh-tw' : 'zh-cn'
}
