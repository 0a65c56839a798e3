import { setTimeout as sleep } from 'node:timers/promises'
import { untilAborted } from '@sitemill/core/adapter'
import { isExhausted, lease, type Lease } from './client.ts'
import type { Connection } from './connection.ts'
import type { PostgresClient } from './options.ts'
import { applyParameters } from './parameters.ts'

/** How long a reader that leaves waits for the server. After that, a connection that we may close is closed. */
const CLEAN_UP_MS = 3000
/** A transaction that has not begun by then is probably in a pooler's queue. */
const PATIENCE_MS = 1000

/** The open transactions on each connection string, pool and client, oldest first. */
const transactions = new Map<Connection['target'], Transaction[]>()

/**
 * A read-only transaction that holds the cursors of one or more readers, and runs their statements in turn.
 *
 * Readers share one when they share a Client, or when a pool or a pooler has no connection to spare. If they took turns
 * instead, one that waits for its place in the sitemap could hold the connection that the one before it needs.
 */
export class Transaction {
  readonly #target: Connection['target']
  readonly #deserted = new AbortController()
  readonly #begun: Promise<PostgresClient>
  #queue: Promise<unknown>
  #readers = 1
  #lease: Lease | undefined
  #hasBegun = false
  #isUsersOwn = false
  #lost: Error | undefined

  /** This never throws: a failure or an abort shows in the first `run`. */
  static async join(connection: Connection, signal: AbortSignal): Promise<Transaction> {
    const { kind, target } = connection
    const share = (isFit: (other: Transaction) => boolean): Transaction | undefined => {
      const found = transactions.get(target)?.findLast((one) => one.#readers > 0 && !one.#lost && isFit(one))
      if (found !== undefined) found.#readers++
      return found
    }
    const mustShare = kind === 'client' || (kind === 'pool' && isExhausted(target))
    const transaction = (mustShare ? share(() => true) : undefined) ?? new Transaction(connection)
    while (await transaction.#isKeptWaiting(signal)) {
      const running = share((other) => other.#hasBegun)
      if (running === undefined) continue
      void transaction.leave()
      return running
    }
    return transaction
  }

  private constructor(connection: Connection) {
    const siblings = transactions.get(connection.target) ?? []
    // On one client, the transaction before may still be ending.
    const before = connection.kind === 'client' ? siblings.at(-1) : undefined
    this.#begun = before ? before.#queue.then(() => this.#begin(connection)) : this.#begin(connection)
    this.#queue = Promise.allSettled([this.#begun])
    this.#target = connection.target
    transactions.set(this.#target, [...siblings, this])
  }

  async #isKeptWaiting(signal: AbortSignal): Promise<boolean> {
    const timer = sleep(PATIENCE_MS, true, { ref: false })
    return untilAborted(Promise.race([this.#begun.then(() => false), timer]), signal).catch(() => false)
  }

  /** Runs `work` when the client is free. An abort ends the wait at once. */
  run<T>(signal: AbortSignal, work: (client: PostgresClient) => Promise<T>): Promise<T> {
    const result = this.#enqueue(async () => {
      try {
        return await work(await this.#begun)
      } catch (error) {
        // After a loss `pg` only says that the client is not queryable.
        throw error instanceof Error && 'code' in error ? error : (this.#lost ?? error)
      }
    })
    return untilAborted(result, signal)
  }

  /** The last reader to leave ends the transaction and frees the connection. This never throws. */
  async leave(cleanUp?: (client: PostgresClient) => Promise<unknown>): Promise<void> {
    const isLast = --this.#readers === 0
    const isConnected = this.#lease !== undefined
    // A cursor that can't be closed goes with its transaction.
    if (cleanUp) void this.#enqueue(async () => cleanUp(await this.#begun))
    if (isLast) {
      this.#deserted.abort()
      void this.#enqueue(() => this.#end())
    }
    if (!isConnected) return
    const patience = AbortSignal.timeout(CLEAN_UP_MS)
    await untilAborted(this.#queue, patience).catch(() => (isLast ? this.#release(false) : undefined))
  }

  #enqueue<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(work)
    this.#queue = Promise.allSettled([result]).then(() => undefined)
    return result
  }

  /** Without a listener, the 'error' event of a killed connection would end the process. */
  readonly #onError = (error: Error): void => {
    this.#lost ??= error
  }

  async #begin(connection: Connection): Promise<PostgresClient> {
    const { client } = (this.#lease = await lease(connection, this.#deserted.signal))
    client.on('error', this.#onError)
    // Until we know better, the user's client may be in a transaction that is not ours to end.
    this.#isUsersOwn = connection.kind === 'client'
    this.#isUsersOwn &&= await isInTransaction(client)
    if (!this.#isUsersOwn) await client.query({ text: 'BEGIN READ ONLY' })
    if (connection.kind === 'string') await applyParameters(client, connection.target)
    this.#hasBegun = true
    return client
  }

  async #end(): Promise<void> {
    const [begun] = await Promise.allSettled([this.#begun])
    const client = begun.status === 'fulfilled' ? begun.value : this.#lease?.client
    const [ended] = await Promise.allSettled([!this.#isUsersOwn && client?.query({ text: 'ROLLBACK' })])
    const isClean = ended.status === 'fulfilled' && this.#lost === undefined
    // A dying client may emit again, so it keeps the listener.
    if (isClean) client?.off('error', this.#onError)
    const others = transactions.get(this.#target)!.filter((one) => one !== this)
    if (others.length > 0) transactions.set(this.#target, others)
    else transactions.delete(this.#target)
    await this.#release(isClean)
  }

  async #release(isClean: boolean): Promise<void> {
    const held = this.#lease
    this.#lease = undefined
    await held?.end(isClean)
  }
}

/** A local setting outlives its statement only inside a transaction. Every version of `pg` can tell this way. */
async function isInTransaction(client: PostgresClient): Promise<boolean> {
  await client.query({ text: "SELECT set_config('sitemill.probe', 'set', true)" })
  const result = await client.query({ text: "SELECT WHERE current_setting('sitemill.probe', true) = 'set'" })
  return (result as { rowCount: number }).rowCount === 1
}
