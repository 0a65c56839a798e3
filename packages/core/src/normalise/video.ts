import type { FinishedVideo } from '../entry.ts'
import { isRecord } from '../options/check-options.ts'
import {
  checkDate,
  checkLink,
  checkList,
  checkNumber,
  checkText,
  cleanText,
  isAbsent,
  withoutUndefined,
  type FieldContext,
} from './fields.ts'

const MAX_TAGS = 32

export function checkVideo(video: unknown, context: FieldContext): FinishedVideo | undefined {
  const given = isRecord(video) ? video : {}
  const title = checkText('video title', given.title, context, 100)
  const description = checkText('video description', given.description, context, 2048)
  const thumbnail = checkLink('video thumbnail_loc', given.thumbnail_loc, context)
  if (title === undefined || description === undefined || thumbnail === undefined) {
    context.drop('video', title ?? video, 'needs a title, a description and a thumbnail_loc.')
    return undefined
  }
  const content = checkLink('video content_loc', given.content_loc, context)
  const player = checkLink('video player_loc', given.player_loc, context)
  if (content === undefined && player === undefined) {
    context.doubt(
      'video',
      title,
      'has no content_loc or player_loc, so search engines may ignore it. Add one.',
    )
  }
  return withoutUndefined({
    thumbnail_loc: thumbnail,
    title,
    description,
    content_loc: content,
    player_loc: player,
    duration: checkNumber('video duration', given.duration, [1, 28_800, 0], context),
    expiration_date: checkDate('video expiration_date', given.expiration_date, context),
    rating: checkNumber('video rating', given.rating, [0, 5, 2], context),
    view_count: checkNumber('video view_count', given.view_count, [0, Number.MAX_SAFE_INTEGER, 0], context),
    publication_date: checkDate('video publication_date', given.publication_date, context),
    tag: checkTags(given.tag, context),
    family_friendly: checkYesNo('family_friendly', given.family_friendly, context),
    restriction: checkRule('restriction', given.restriction, context),
    requires_subscription: checkYesNo('requires_subscription', given.requires_subscription, context),
    uploader: checkUploader(given.uploader, context),
    platform: checkRule('platform', given.platform, context),
    live: checkYesNo('live', given.live, context),
  })
}

function checkTags(value: unknown, context: FieldContext): string[] | undefined {
  const tags = checkList(value, (tag) => {
    if (typeof tag !== 'string') context.drop('video tag', tag, 'must be text.')
    return checkText('video tag', tag, context)
  })
  if (tags === undefined || tags.length <= MAX_TAGS) return tags
  context.drop('last video tags', tags[MAX_TAGS], `is past the limit of ${MAX_TAGS} tags.`)
  return tags.slice(0, MAX_TAGS)
}

function checkYesNo(field: string, value: unknown, context: FieldContext): 'yes' | 'no' | undefined {
  if (isAbsent(value)) return undefined
  if (typeof value === 'boolean') return value ? 'yes' : 'no'
  const word = cleanText(value)?.toLowerCase()
  if (word === 'yes' || word === 'no') return word
  context.drop(`video ${field}`, value, 'must be "yes" or "no".')
  return undefined
}

const RULE_LISTS = {
  restriction: { spell: (list: string) => list.toUpperCase(), item: /^[A-Z]{2}$/, example: 'US CA' },
  platform: {
    spell: (list: string) => list.toLowerCase(),
    item: /^(?:web|mobile|tv)$/,
    example: 'web mobile tv',
  },
}

function checkRule(
  field: keyof typeof RULE_LISTS,
  value: unknown,
  context: FieldContext,
): FinishedVideo['platform'] {
  if (isAbsent(value)) return undefined
  const { relationship, content } = isRecord(value) ? value : {}
  const { spell, item, example } = RULE_LISTS[field]
  const items = spell(checkText(`video ${field}`, content, context) ?? '').split(/[\s,]+/)
  if ((relationship === 'allow' || relationship === 'deny') && items.every((text) => item.test(text))) {
    return { relationship, content: items.join(' ') }
  }
  context.drop(
    `video ${field}`,
    content ?? value,
    `must look like { relationship: 'allow', content: '${example}' }.`,
  )
  return undefined
}

function checkUploader(value: unknown, context: FieldContext): FinishedVideo['uploader'] {
  if (isAbsent(value)) return undefined
  const given = isRecord(value) ? value : { content: value }
  const content = checkText('video uploader', given.content, context)
  if (content !== undefined)
    return withoutUndefined({ content, info: checkLink('video uploader info', given.info, context) })
  context.drop('video uploader', value, 'needs a name in "content".')
  return undefined
}
