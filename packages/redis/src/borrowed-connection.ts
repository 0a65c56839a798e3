import type { Command, Connection } from './connection.ts'
import type { Client, IoRedisClient, UpstashClient } from './options.ts'

const BLOB_STRING = 36
/** Version 4 of `redis` reads the first field, and later versions the second. */
const AS_BYTES: object = { returnBuffers: true, typeMapping: { [BLOB_STRING]: Buffer } }

/** Upstash's client parses whatever looks like JSON, and with this before it no value does. */
const TEXT_MARK = 'base64:'

/** Talks through the user's own client, which it never closes. */
export function borrowConnection(client: Client): Connection {
  if ('callBuffer' in client) {
    const send = (...command: Command): Promise<unknown> => sendToIoRedis(client, command)
    return { send, keyPrefix: client.options.keyPrefix ?? '', addsKeyPrefix: true }
  }
  if ('getSentinelNode' in client) {
    const isReadonly = false
    const keyPrefix = String(Reflect.get(client, '_keyPrefix') ?? '')
    return { send: (...command) => client.sendCommand(isReadonly, command, AS_BYTES), keyPrefix }
  }
  if ('sendCommand' in client) {
    const keyPrefix = String(client.options?.keyPrefix ?? '')
    return { send: (...command) => client.sendCommand(command, AS_BYTES), keyPrefix }
  }
  return { send: (...command) => sendToUpstash(client, command), keyPrefix: '', isText: true }
}

function sendToIoRedis(client: IoRedisClient, [name, ...args]: Command): Promise<unknown> {
  if (!client.options.enableAutoPipelining) return client.callBuffer(name, args)
  // With auto-pipelining, callBuffer is broken in many versions. Each command's own method works in all.
  return Reflect.get(client, `${name.toLowerCase()}Buffer`).apply(client, args)
}

async function sendToUpstash(client: UpstashClient, [name, ...args]: Command): Promise<unknown> {
  const texts = args.map((arg) => (typeof arg === 'string' ? arg : TEXT_MARK + arg.toString('base64')))
  const reply = await client.exec([name, ...texts]).catch((error: unknown) => {
    // Its message quotes the whole command, with the value.
    if (error instanceof Error && error.name === 'UpstashError')
      throw new Error(error.message.replace(/, command was: .*/s, ''))
    throw error
  })
  return name === 'GET' && typeof reply === 'string'
    ? Buffer.from(reply.slice(TEXT_MARK.length), 'base64')
    : reply
}
