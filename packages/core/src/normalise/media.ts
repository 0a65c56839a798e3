import type { FinishedVideo } from '../entry.ts'
import type { CheckedEntry } from './checked-entry.ts'

export const addressOf = (video: FinishedVideo): string =>
  video.content_loc ?? video.player_loc ?? video.thumbnail_loc

export const hasMedia = ({ news, videos }: CheckedEntry): boolean =>
  news !== undefined || videos !== undefined

/** An entry with the news and videos that only its duplicate has. */
export function withMediaOf(entry: CheckedEntry, duplicate: CheckedEntry): CheckedEntry {
  if (!hasMedia(duplicate)) return entry
  const known = new Set(entry.videos?.map(addressOf))
  const added = duplicate.videos?.filter((video) => !known.has(addressOf(video))) ?? []
  const videos = added.length > 0 ? [...(entry.videos ?? []), ...added] : entry.videos
  return { ...entry, news: entry.news ?? duplicate.news, videos }
}
