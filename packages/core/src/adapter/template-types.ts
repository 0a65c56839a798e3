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

type Checked<Rule, Field> = Rule extends string
  ? [Exclude<Names<Rule>, Field>] extends [never]
    ? Rule
    : { error: `The item has no field "${Exclude<Names<Rule>, Field>}".` }
  : Rule

/**
 * A `paths` option whose templates name none but their type's `Fields`. The editor shows the name of any other.
 * A template of the type `string` passes, and is checked when it is used.
 *
 * @example
 * function blog<const Given extends Paths>(options: { paths: CheckedPaths<Given, { post: 'slug' | 'id' }> }): Source
 */
export type CheckedPaths<Given, Fields> = Given &
  NoInfer<{ [Type in keyof Given]: Type extends keyof Fields ? Checked<Given[Type], Fields[Type]> : never }>
