/** A stored value is a `Buffer`, and every other argument is a string. */
export type Command = [name: string, ...args: (string | Buffer)[]]

/** One way to talk to Redis, whichever client is behind it. GET gives a `Buffer` or null. */
export interface Connection {
  send(...command: Command): Promise<unknown>
  /** What comes before the store's own prefix in every key. */
  keyPrefix: string
  /** Whether the client adds `keyPrefix` to the keys that it is sent. */
  addsKeyPrefix?: boolean
  /** Set if values are stored as text. */
  isText?: boolean
  close?(): void
}
