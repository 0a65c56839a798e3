import type { Command, Connection } from './connection.ts'
import { openLink, type Link } from './link.ts'

/** What a server that is no longer the primary says. The same address then leads to the one that is. */
const DEMOTED = /\b(?:READONLY|MASTERDOWN)\b/

/**
 * Connects when a command needs it. While Redis is down, commands fail at once and don't queue up,
 * so that the handler can serve what it has.
 */
export function ownConnection(url: URL): Connection {
  // A Worker's socket belongs to the request that opened it, and fails in any other.
  const canKeepSocket = globalThis.navigator?.userAgent !== 'Cloudflare-Workers'
  let current: Link | undefined

  async function sendOnce(command: Command): Promise<unknown> {
    const link = current?.isOpen() ? current : (current = openLink(url))
    const reply = link.send(command)
    if (!canKeepSocket) link.close()
    try {
      return await reply
    } catch (error) {
      if (isDemotion(error)) link.close()
      throw error
    }
  }

  return {
    send: (...command) =>
      sendOnce(command).catch((error: unknown) => {
        // The command was refused and not run, so it can be sent again.
        if (isDemotion(error)) return sendOnce(command)
        throw error
      }),
    keyPrefix: '',
    close: () => current?.close(),
  }
}

function isDemotion(error: unknown): boolean {
  return error instanceof Error && DEMOTED.test(error.message)
}
