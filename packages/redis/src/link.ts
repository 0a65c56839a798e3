// A client library takes longer to import than a cold instance needs for its whole answer, so this speaks to Redis itself.
import type { Socket } from 'node:net'
import type { Command } from './connection.ts'
import { createReplyReader, type Reply } from './reply-reader.ts'

/** A socket that stays silent for this long is dead, even if no one has said so. */
const TIMEOUT_MS = 8000
const DEFAULT_PORT = 6379

/** One socket to Redis. Once it has failed it stays closed. */
export interface Link {
  send(command: Command): Promise<Reply>
  isOpen(): boolean
  /** Closes the socket when the commands that were sent have their answers. */
  close(): void
}

export function openLink(url: URL): Link {
  const socket = connect(url)
  const awaited: ((reply: Reply) => void)[] = []
  let failure: Error | undefined
  let users = 0
  let isClosing = false

  function fail(error: Error): void {
    failure ??= error
    socket.destroy()
    for (const answer of awaited.splice(0)) answer(failure)
  }

  const read = createReplyReader((reply) => {
    const answer = awaited.shift()
    if (answer) answer(reply)
    else fail(reply instanceof Error ? reply : new Error('Redis answered a command that was not sent'))
  })
  socket.on('data', (chunk: Buffer) => {
    try {
      read(chunk)
    } catch (error) {
      fail(error as Error)
    }
  })
  socket.on('error', fail).on('close', () => fail(new Error('Redis closed the connection')))
  // A command's timer keeps the process alive, and an idle socket must not.
  socket.unref()

  async function ask(command: Command): Promise<Reply> {
    if (failure) throw failure
    const replied = new Promise<Reply>((resolve) => awaited.push(resolve))
    write(socket, command)
    const reply = await replied
    if (reply instanceof Error) throw reply
    return reply
  }

  const ready = Promise.all(greeting(url).map(ask)).catch(fail)

  function closeIfDone(): void {
    if (isClosing && users === 0) socket.destroy()
  }

  return {
    async send(command) {
      const timer = setTimeout(fail, TIMEOUT_MS, new Error(`Redis gave no answer in ${TIMEOUT_MS / 1000} s`))
      users++
      try {
        await ready
        return await ask(command)
      } finally {
        clearTimeout(timer)
        users--
        closeIfDone()
      }
    },
    isOpen: () => failure === undefined && !isClosing,
    close() {
      isClosing = true
      closeIfDone()
    },
  }
}

/** The modules are not imported, so that a bundle for a runtime without them can still use Upstash's client. */
function connect(url: URL): Socket {
  const net = globalThis.process?.getBuiltinModule?.('node:net')
  if (!net)
    throw new Error(
      'This runtime has no node:net, which "url" needs. Pass Upstash\'s HTTP client as "client"',
    )
  const host = url.hostname.replace(/^\[(.*)\]$/, '$1') || 'localhost'
  const address = { host, port: Number(url.port || DEFAULT_PORT) }
  const socket =
    url.protocol === 'rediss:'
      ? globalThis.process
          .getBuiltinModule('node:tls')
          .connect({ ...address, ...(!net.isIP(host) && { servername: host }) })
      : net.connect(address)
  return socket.setNoDelay().setKeepAlive(true, 5000)
}

function greeting({ username, password, pathname }: URL): Command[] {
  const commands: Command[] = []
  const credentials = username ? [username, password] : [password]
  if (username || password) commands.push(['AUTH', ...credentials.map(decodeURIComponent)])
  if (Number(pathname.slice(1)) !== 0) commands.push(['SELECT', pathname.slice(1)])
  return commands
}

function write(socket: Socket, command: Command): void {
  socket.cork()
  socket.write(`*${command.length}\r\n`)
  for (const part of command) {
    socket.write(`$${Buffer.byteLength(part)}\r\n`)
    if (part.length > 0) socket.write(part)
    socket.write('\r\n')
  }
  socket.uncork()
}
