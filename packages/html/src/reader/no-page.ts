/** One piece of markup that shows nothing: white space, a comment, an element of code or metadata, or a tag. */
const UNSEEN =
  /[\s\xef\xbb\xbf]+|<!--[^]*?(?:-->|$)|<(script|style|title|noscript|template)\b[^]*?(?:<\/\1\s*>|$)|<(?!(?:a|img|video|audio|canvas|iframe|frame|embed|object|input|svg)\b)[^>]*>/iy

export function hasScript(html: Buffer): boolean {
  return html.includes('<script') || html.includes('<SCRIPT')
}

/** Text with no tag, such as the token by which a search engine knows a site's owner. */
export function hasNoMarkup(html: Buffer): boolean {
  return !html.includes('<')
}

/** A document that shows nothing until its scripts run, and has no description to say which page it then is. */
export function isEmptyShell(html: Buffer): boolean {
  const text = html.toString('latin1')
  let at = 0
  for (UNSEEN.lastIndex = 0; UNSEEN.test(text);) at = UNSEEN.lastIndex
  return at === text.length && hasScript(html) && !/<meta\s[^>]*name=["']?description\b/i.test(text)
}
