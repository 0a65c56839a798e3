// Reads a path template in the type system, as `Pattern` does at run time.
import type { InferFrom } from '../options/infer-from.ts'

type Characters<Text extends string> = Text extends `${infer First}${infer Rest}`
  ? First | Characters<Rest>
  : never
type Lower = Characters<'abcdefghijklmnopqrstuvwxyz_'>
type Letter = Lower | Uppercase<Lower>
type Digit = Characters<'0123456789'>

/** The name at the start of a text, up to its first dot. */
type NameAt<Text extends string, Name extends string = ''> = Text extends `${infer First}${infer Rest}`
  ? First extends (Name extends '' ? Letter : Letter | Digit)
    ? NameAt<Rest, `${Name}${First}`>
    : Name
  : Name

type NamesAfter<
  Template extends string,
  Mark extends string,
> = Template extends `${string}${Mark}${infer Rest}` ? NameAt<Rest> | NamesAfter<Rest, Mark> : never

type Names<Template extends string> = Exclude<
  NamesAfter<Template, ':'> | NamesAfter<Template, '['> | NamesAfter<Template, '[...'>,
  ''
>

type Checked<Template extends string, Field> =
  {} extends Record<Template, 0>
    ? unknown
    : [Exclude<Names<Template>, Field>] extends [never]
      ? unknown
      : { error: `The item has no field "${Exclude<Names<Template>, Field>}".` }

/**
 * Any value. As a context it keeps a literal's type, and gives a text with `${…}` the type `string`, which a
 * context of string types would not.
 */
type KeepsLiterals = Uppercase<string> | {} | undefined

/**
 * Adds to a `paths` option that each literal template names none but its type's `Fields`. The editor shows any other
 * name. A template that is no literal passes, and is checked when it is used.
 *
 * @example
 * function blog<Given extends Record<string, string>>(options: BlogOptions & CheckedPaths<Given, { post: 'slug' }>): Source
 */
export interface CheckedPaths<Given extends Record<string, string>, Fields> {
  paths?:
    | {
        [Type in keyof Given]?: KeepsLiterals &
          InferFrom<`${Given[Type]}`, Given> &
          (Type extends keyof Fields
            ? Checked<Given[Type], Fields[Type]>
            : string extends Type
              ? unknown
              : never)
      }
    | undefined
}
