import { warnOfLoops } from '../site/listing.ts'

/** The pages of a build whose fate the user should know of. Each kind gets one warning. */
export class Doubts {
  readonly loops: string[] = []
  readonly shells: string[] = []
  readonly perhapsRedirected: string[] = []

  tell(warn: (message: string) => void): void {
    warnOfLoops(this.loops, warn)
    if (this.shells.length > 0)
      warn(
        `Left out ${name(this.shells)} as an app's empty shell, with scripts but no content. To list such a page, give it a canonical or a description.`,
      )
    if (this.perhapsRedirected.length > 0)
      warn(
        `Listed ${name(this.perhapsRedirected)} despite a rule in _redirects, since Netlify serves a file in place of a rule without "!". ` +
          'Cloudflare follows the rule: if that is your host, name the folder in a wrangler.toml. On Netlify, add "!" or a netlify.toml.',
      )
  }
}

function name([first, ...others]: readonly string[]): string {
  return others.length === 0 ? first! : `${first} and ${others.length} more`
}
