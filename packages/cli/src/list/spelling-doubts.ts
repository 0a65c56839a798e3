import { describeValue } from '@sitemill/core/adapter'
import { isAsset } from './cell.ts'

interface Doubt {
  applies: (url: string) => boolean
  message: (url: string, place: string) => string
}

/** Gives a check of each listed URL that warns, once per cause, when it may not be a page as the site spells it. */
export function watchSpelling(
  isEncodingGuessed: () => boolean,
  warn: (message: string) => void,
): (url: string, place: string) => void {
  const isForeign = (url: string): boolean => /\P{ASCII}/u.test(url)
  const doubts = new Set<Doubt>([
    {
      applies: (url) => url.includes(' '),
      message: (url, place) =>
        `${place}, ${url}, has a space, which is kept as %20. If a note follows the URL, start it with "#".`,
    },
    {
      applies: (url) => isEncodingGuessed() && isForeign(url),
      message: (url, place) =>
        `The list is not in UTF-8, and is read as Windows-1252. If ${place.toLowerCase()} is not ${url}, save it as UTF-8.`,
    },
    {
      applies: (url) => isForeign(url) && url !== url.normalize(),
      message: (url, place) =>
        `${place}, ${url}, has an accent apart from its letter, as macOS file names do. That is another URL than the usual spelling, and is kept. If the site uses the usual one, type it again.`,
    },
    {
      applies: isAsset,
      message: (url, place) =>
        `${place}, ${url}, is listed, but is not a page. Take such rows out, or give the column that tells them apart the header "content type".`,
    },
  ])
  return (url, place) => {
    for (const doubt of doubts) {
      if (!doubt.applies(url)) continue
      doubts.delete(doubt)
      warn(doubt.message(describeValue(url), place))
    }
  }
}
