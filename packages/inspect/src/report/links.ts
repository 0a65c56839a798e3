import { markup, type Markup } from './markup.ts'

/** Not one that was masked or cut short, which would lead nowhere. */
const WEB_ADDRESS = /^https?:\/\/(?!.*(?:\*\*\*|…$))\S+$/i
const ADDRESS_IN_TEXT = /(https?:\/\/[^\s"]*[^\s".,:;)])/i

/** A link, if the text is an http or https URL. The page that it opens is not told where the report lies. */
export function link(url: string, label = url): Markup | string {
  return WEB_ADDRESS.test(url) && URL.canParse(url)
    ? markup`<a href="${url}" rel="noreferrer">${label}</a>`
    : label
}

export function withLinks(text: string): (Markup | string)[] {
  return text.split(ADDRESS_IN_TEXT).map((part) => link(part))
}
