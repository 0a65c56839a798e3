import type { CheckedPaths, OptionRule } from '@sitemill/core/adapter'
import type { WordPressItem } from '../item.ts'
import { sharedRules, type SharedOptions } from '../options.ts'

type TemplateField = keyof WordPressItem | 'year' | 'month' | 'day'

/** The options, with each template checked in the editor. */
export type CheckedOptions<Given extends Record<string, string>> = WordPressGraphqlOptions &
  CheckedPaths<Given, Record<string, TemplateField>>

export interface WordPressGraphqlOptions extends SharedOptions {
  /** WPGraphQL's address, such as `https://cms.example.com/graphql`. */
  endpoint: string | undefined
}

export const optionRules = {
  endpoint: { is: 'string', required: "'https://cms.example.com/graphql'" },
  ...sharedRules,
} as const satisfies Record<keyof WordPressGraphqlOptions, OptionRule>
