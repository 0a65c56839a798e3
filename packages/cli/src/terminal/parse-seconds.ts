import { InvalidArgumentError } from 'commander'

export function parseSeconds(text: string): number {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text)
  throw new InvalidArgumentError('Give a number of seconds, such as 120.')
}
