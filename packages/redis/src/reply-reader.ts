/** Text comes as bytes. An error is a reply like any other. */
export type Reply = Buffer | number | null | Error | Reply[]

/** Reads a `T`, and pauses whenever it needs the next chunk. */
type Reading<T> = Generator<void, T, Buffer>

const LINE_FEED = 10

/** Gives a function that takes what Redis sends, in version 2 of its protocol, in chunks that are cut anywhere. */
export function createReplyReader(onReply: (reply: Reply) => void): (chunk: Buffer) => void {
  let unread: Buffer = Buffer.alloc(0)

  function* readLine(): Reading<string> {
    let end: number
    while ((end = unread.indexOf(LINE_FEED)) === -1) unread = Buffer.concat([unread, yield])
    const line = unread.toString('utf8', 0, end - 1)
    unread = unread.subarray(end + 1)
    return line
  }

  function* readBytes(length: number): Reading<Buffer> {
    const bytes = Buffer.allocUnsafe(length)
    for (let filled = 0; filled < length;) {
      if (unread.length === 0) unread = yield
      const copied = unread.copy(bytes, filled)
      filled += copied
      unread = unread.subarray(copied)
    }
    yield* readLine()
    return bytes
  }

  function* readReply(): Reading<Reply> {
    const line = yield* readLine()
    const [kind, rest] = [line[0], line.slice(1)]
    if (kind === '+') return Buffer.from(rest)
    if (kind === '-') return new Error(rest)
    if (!/^[:$*]-?\d+$/.test(line)) throw new Error('The server does not speak the Redis protocol')
    const number = Number(rest)
    if (kind === ':') return number
    if (number < 0) return null
    if (kind === '$') return yield* readBytes(number)
    const items: Reply[] = []
    while (items.length < number) items.push(yield* readReply())
    return items
  }

  function* readAll(): Reading<never> {
    for (;;) onReply(yield* readReply())
  }

  const reading = readAll()
  reading.next()
  return (chunk) => void reading.next(chunk)
}
