import type { SitemillError } from '@sitemill/core'
import { SaxesParser, type SaxesTagPlain } from 'saxes'
import { detach } from './detach.ts'
import { entryTooLong, htmlPageError, notASitemap, tooLarge } from './errors.ts'
import { MAX_ELEMENT_DEPTH, MAX_ENTRY_ELEMENTS, MAX_ENTRY_LENGTH } from './limits.ts'
import { entriesWithin, isList } from './misplaced.ts'
import type { FormatReader, SitemapElement, SitemapStart } from './shapes.ts'
import { cutShort, isLateDeclaration, findBareAmpersand, malformed, type Position } from './xml-errors.ts'

const KINDS = new Map<string, SitemapStart['kind']>([
  ['urlset', 'urlset'],
  ['sitemapindex', 'index'],
  ['rss', 'rss'],
  ['RDF', 'rss'],
  ['feed', 'atom'],
])
const HEAD_LENGTH = 1024
const COMPACT_EVERY = 200_000

/** Reads XML, and holds no more of it than one entry. */
export class XmlReader implements FormatReader {
  start: SitemapStart | undefined
  readonly entries: SitemapElement[] = []
  // Saxes' own namespace mode is slower, and refuses the undeclared prefixes that real sites serve.
  readonly #parser = new SaxesParser<{ xmlns: false }>()
  readonly #open: SitemapElement[] = []
  readonly #lastTag: Position = { line: 1, column: 0 }
  /** Where the entry, or the stretch between entries, began. */
  readonly #held = { line: 1, offset: 0, elements: 0 }
  /** For each open element outside an entry, the characters of its tag and of those around it. */
  readonly #outerLengths: number[] = []
  #entry: SitemapElement | undefined
  #head = ''
  #written = 0
  #compactedAt = 0
  #isDeclarationLate = false

  constructor() {
    const addText = (text: string): void => {
      if (this.#entry !== undefined) this.#open.at(-1)!.text += text
    }
    this.#parser.on('opentag', (tag) => this.#openElement(tag))
    this.#parser.on('closetag', () => this.#closeElement())
    this.#parser.on('text', addText)
    this.#parser.on('cdata', addText)
    this.#parser.on('error', (error) => {
      if (this.start !== undefined || !isLateDeclaration(error)) {
        throw this.#htmlError() ?? malformed(error, this.#parser, this.#lastTag)
      }
      this.#isDeclarationLate = true
    })
  }

  get line(): number {
    return this.#parser.line
  }

  get declaredEncoding(): string | undefined {
    return this.#parser.xmlDecl.encoding
  }

  get #isSitemap(): boolean {
    return this.start?.kind === 'urlset' || this.start?.kind === 'index'
  }

  write(text: string): void {
    if (this.#head.length < HEAD_LENGTH) this.#head += text.slice(0, HEAD_LENGTH)
    this.#parser.write(text)
    this.#written += text.length
    const held = this.#written - this.#held.offset + (this.#outerLengths.at(-1) ?? 0)
    if (held > MAX_ENTRY_LENGTH) this.#giveUp(entryTooLong(this.#held.line))
    if (this.#written - this.#compactedAt > COMPACT_EVERY) this.#compact()
  }

  end(): void {
    if (this.start === undefined || this.#open.length > 0) {
      this.#giveUp(cutShort(this.#parser, this.#open.at(-1)?.name))
    }
    this.#parser.close()
  }

  /** Saxes joins some text a character at a time, at 32 bytes each until the string is copied. */
  #compact(): void {
    this.#parser['text'] = detach(this.#parser['text'])
    this.#compactedAt = this.#written
  }

  #giveUp(error: SitemillError): never {
    throw this.#htmlError() ?? findBareAmpersand(this.#parser, this.#lastTag) ?? error
  }

  #htmlError(): SitemillError | undefined {
    return this.start === undefined ? htmlPageError(this.#head) : undefined
  }

  #openElement({ name, attributes }: SaxesTagPlain): void {
    const colon = name.indexOf(':')
    const element: SitemapElement = {
      name: colon === -1 ? name : name.slice(colon + 1),
      prefix: colon === -1 ? '' : name.slice(0, colon),
      namespace: undefined,
      line: this.#parser.line,
      attributes,
      text: '',
      children: [],
    }
    let length = name.length
    for (const key in attributes) length += key.length + (attributes[key] = detach(attributes[key]!)).length
    const parent = this.#open.at(-1)
    if (this.#open.push(element) > MAX_ELEMENT_DEPTH) {
      const problem = `The elements at line ${element.line} are nested beyond`
      throw tooLarge(problem, MAX_ELEMENT_DEPTH, 'levels', 'Look for tags that are never closed.')
    }
    element.namespace = this.#resolve(element.prefix)
    this.#passTag()
    if (parent === undefined) this.start = this.#describe(element)
    else if (this.#entry !== undefined) this.#addChild(parent, element)
    // A list inside another is an entry with no URL, and its own entries stream as the root's do.
    else if (this.#isSitemap && isList(element)) this.entries.push(element)
    else if (this.#isEntry(element, parent)) this.#entry = element
    if (this.#entry === undefined) this.#outerLengths.push(length + (this.#outerLengths.at(-1) ?? 0))
  }

  #closeElement(): void {
    const element = this.#open.pop()!
    element.text = detach(element.text.trim())
    if (this.#entry === undefined) this.#outerLengths.pop()
    else if (element === this.#entry) {
      this.entries.push(element)
      if (this.#isSitemap) this.entries.push(...entriesWithin(element))
      this.#entry = undefined
    }
    this.#passTag()
  }

  #passTag(): void {
    const { line, column } = this.#parser
    this.#lastTag.line = line
    this.#lastTag.column = column
    if (this.#entry !== undefined) return
    this.#held.line = line
    this.#held.offset = this.#parser.position
    this.#held.elements = 0
  }

  #addChild(parent: SitemapElement, child: SitemapElement): void {
    parent.children.push(child)
    if (++this.#held.elements > MAX_ENTRY_ELEMENTS) {
      const problem = `The entry at line ${this.#held.line} is over`
      throw tooLarge(problem, MAX_ENTRY_ELEMENTS, 'elements', 'Check that it is closed, or shorten it.')
    }
  }

  #resolve(prefix: string): string | undefined {
    const attribute = prefix === '' ? 'xmlns' : `xmlns:${prefix}`
    return this.#open.findLast(({ attributes }) => attribute in attributes)?.attributes[attribute]
  }

  #describe(root: SitemapElement): SitemapStart {
    const kind = KINDS.get(root.name)
    if (kind === undefined) {
      throw this.#htmlError() ?? notASitemap(`its root element, at line ${root.line}, is <${root.name}>`)
    }
    const { declaredEncoding } = this
    const namespaces = Object.entries(root.attributes)
      .filter(([name]) => /^xmlns(?::|$)/.test(name))
      .map(([, value]) => value)
    return {
      kind,
      namespace: root.namespace,
      namespaces,
      declaredEncoding,
      isDeclarationLate: this.#isDeclarationLate,
    }
  }

  #isEntry({ name }: SitemapElement, parent: SitemapElement): boolean {
    if (this.#isSitemap) return true
    const isUnderRoot = parent === this.#open[0]
    if (this.start?.kind === 'rss') return name === 'item' && (isUnderRoot || parent.name === 'channel')
    return isUnderRoot && name === 'entry'
  }
}
