import { checkOptions } from '@sitemill/core/adapter'
import type { SharedOptions } from './options.ts'

/** The user's headers, with `auth` among them. */
export function toHeaders(caller: string, { headers = {}, auth }: SharedOptions): Record<string, string> {
  if (auth === undefined) return headers
  const { username, password } = checkOptions(`${caller} auth`, auth, {
    username: { is: 'string', required: "'editor'" },
    password: { is: 'string', required: 'process.env.WORDPRESS_APPLICATION_PASSWORD' },
  })
  const bytes = new TextEncoder().encode(`${username.trim()}:${password.trim()}`)
  return { ...headers, authorization: `Basic ${btoa(String.fromCharCode(...bytes))}` }
}

export function hasCredentials(headers: Record<string, string>): boolean {
  return Object.keys(headers).some((name) => name.toLowerCase() === 'authorization')
}
