// Reads a path template in the type system, as `Pattern` does at run time.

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

/**
 * A path template that names none but these fields. For any other, the type is a sentence that names the stranger,
 * which the editor then shows. A template of the type `string` passes, and is checked when it is used.
 *
 * @example
 * function blog<Template extends string>(options: { path: CheckedTemplate<Template, 'slug' | 'id'> }): Source
 */
export type CheckedTemplate<Template extends string, Field extends string> = Template extends unknown
  ? [Exclude<Names<Template>, Field>] extends [never]
    ? Template
    : `The item has no field "${Exclude<Names<Template>, Field>}".`
  : never
