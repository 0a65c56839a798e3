// Lets the editor mark a source name that doesn't exist. A right program must compile, so a name is refused only
// where it is a literal, and the compiler has seen every source.
import type { I18nOptions } from '../languages/locales.ts'
import type { InferFrom } from '../options/infer-from.ts'
import type { SitemapOptions } from './options.ts'

/**
 * Whether `sources` is written out in the call, with no spread. The type of `{ ...computed, pages }` has lost the
 * computed names, and only one thing tells it from that of `{ pages }`: in a union of object literals, the compiler
 * gives each the keys of the others, unless those have a spread. `Literals` is the union of the options and `sources`.
 */
export type AreAllSeen<Name extends string, Literals> =
  {} extends Record<Name, 0>
    ? false
    : Literals extends { sources: object }
      ? [Name] extends [Exclude<keyof Literals, keyof SitemapOptions>]
        ? true
        : false
      : false

type Marks<Name extends string> = { [Key in Name | '']?: never }

/**
 * Carries the names of a sitemap's sources in its type. Any two such types are assignable to each other, and neither is
 * the other's subtype, so `isPreview ? small : whole` has the names of both.
 */
export interface Named<Name extends string> {
  /** For the compiler alone. It is never set. */
  readonly '~names'?: (names: Marks<Name>) => Marks<Name>
}

/** Any text, unless `Given` is made of literals that hold none of the names. */
export type SourceName<Given extends string, Name extends string> = InferFrom<`${Given}`, Given> &
  ({} extends Record<Given, 0> ? string : Name | ([Given & Name] extends [never] ? never : string))

type EachName<Given extends readonly string[], Name extends string> = {
  readonly [At in keyof Given]: SourceName<Given[At], Name>
}

/** A list with no slip may be any list, since only one branch of a condition was inferred. */
type NameList<Given extends readonly string[], Name extends string> = [Given] extends [EachName<Given, Name>]
  ? readonly string[]
  : EachName<Given, Name>

interface NamedOptions<Name extends string, Localised extends readonly string[]> extends Omit<
  SitemapOptions,
  'minUrls' | 'i18n'
> {
  minUrls?: { readonly [Key in Name]?: number } | undefined
  i18n?: (Omit<I18nOptions, 'sources'> & { sources?: NameList<Localised, Name> | undefined }) | undefined
}

/** `SitemapOptions`, in which `minUrls` and `i18n.sources` take no name that `sources` is known to lack. */
export type CheckedOptions<Name extends string, Literals, Localised extends readonly string[]> = InferFrom<
  Literals & { sources: Literals & Record<Name, unknown> },
  Name
> &
  (true extends AreAllSeen<Name, Literals> ? NamedOptions<NoInfer<Name>, Localised> : SitemapOptions)
