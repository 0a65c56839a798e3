import type { CheckedTemplate, OptionRule } from '@sitemill/core/adapter'
import type { WordPressItem } from '../item.ts'
import { sharedRules, type SharedOptions } from '../options.ts'

type TemplateField = keyof WordPressItem | 'year' | 'month' | 'day'

export type Paths = NonNullable<SharedOptions['paths']>

/** Lets the editor check each template against the fields that an item has. */
export type CheckedPaths<Given> = {
  [Type in keyof Given]: Given[Type] extends string
    ? CheckedTemplate<Given[Type], TemplateField>
    : Given[Type]
}

export interface WordPressGraphqlOptions extends SharedOptions {
  /** WPGraphQL's address, such as `https://cms.example.com/graphql`. */
  endpoint: string | undefined
}

export const optionRules = {
  endpoint: { is: 'string', required: "'https://cms.example.com/graphql'" },
  ...sharedRules,
} as const satisfies Record<keyof WordPressGraphqlOptions, OptionRule>
