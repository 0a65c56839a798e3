import { ANSWER } from '../../policy.ts'
import type { Bytes } from '../../snapshot/format/bytes.ts'

/** A response as plain data, which `node:http` can send without copying the body. */
export interface Answer {
  status: number
  headers: Record<string, string>
  body: Bytes | null
}

/** Any answer but a file. No cache may keep it. */
export function textAnswer(status: number, text: string, headers: Record<string, string> = {}): Answer {
  return {
    status,
    headers: { 'content-type': 'text/plain; charset=utf-8', 'cache-control': 'no-store', ...headers },
    body: new TextEncoder().encode(`${text}\n`),
  }
}

export function toResponse({ status, headers, body }: Answer): Response {
  return new Response(body !== null && body.length > ANSWER.streamedBytes ? inPieces(body) : body, {
    status,
    headers,
  })
}

function inPieces(bytes: Bytes): ReadableStream<Bytes> {
  let sent = 0
  const pull = (controller: ReadableStreamDefaultController<Bytes>): void => {
    // A copy, since all clients share the bytes.
    controller.enqueue(new Uint8Array(bytes.subarray(sent, (sent += ANSWER.streamedBytes / 4))))
    if (sent >= bytes.length) controller.close()
  }
  return new ReadableStream({ pull }, { highWaterMark: 0 })
}
