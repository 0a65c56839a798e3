// Every timing and size of the handler, each with its reason. Times are milliseconds. The sizes that decide stored
// bytes, such as where a chunk ends, are part of the stored format and stand with it.

const SECOND = 1000
const MINUTE = 60 * SECOND
const HOUR = 60 * MINUTE
const DAY = 24 * HOUR
const MIB = 1024 * 1024

export const ANSWER = {
  /** A state that was loaded this lately counts as the newest. It spares a busy instance a call per request. */
  recentState: 20,
  /** An instance that has the files waits this long for a slow store. */
  warmStoreWait: 500,
  /** One that has none waits this long, which a sleeping database needs to wake, and then does without the store. */
  coldStoreWait: 3 * SECOND,
  /** With no shared store, an old snapshot answers only after this long, or the sitemap would stay as it was deployed. */
  freshReadWait: 5 * SECOND,
  /** A file that is found missing is made again. A store that loses it this often in one request has failed. */
  fileLoads: 3,
  /** A larger body is sent as a stream, since a `Response` copies its bytes for each client. */
  streamedBytes: 256 * 1024,
}

/** How long a CDN may keep an answer. */
export const CDN = {
  /** Only some hosts can purge, so even `maxAge: Infinity` must let a change through. */
  longest: HOUR,
  /** For a file that is about to be replaced, or that was served without the store. */
  brief: MINUTE,
  whileRevalidating: DAY,
  ifError: 7 * DAY,
  stylesheet: DAY,
}

export const STORE = {
  callTimeout: 10 * SECOND,
  /** Between the tries of a failed read. They add up to little, since a request may be waiting. */
  readRetries: [20, 60, 150],
  /** Those of a write or a delete outlast a second, because R2 takes one write a second to a key. */
  writeRetries: [20, 60, 150, SECOND],
  /** The state has rivals for that one write, so it is tried for this long, with waits that grow to the longest. */
  writePatience: 5 * SECOND,
  stateRetry: { first: 20, longest: 400 },
  /** A write starts from the state that is known, and saves a read, if that was seen this lately. */
  guessWithin: 500,
  /** Rivals that lose a swap spread out by up to this long for each loss. */
  swapSpread: 5,
  /** A store that refuses this many swaps in a row is not busy but broken. */
  maxSwaps: 50,
  /** Without a swap, a writer waits at least this long for a rival's write to land, and then reads its own back. */
  settle: 50,
  /** A write's id must outlast the writes of others that land before it is read back. */
  keptWrites: 16,
  callsAtOnce: 16,
  /** While a store is down, every request meets the same error. */
  reportAgain: MINUTE,
  /** Clocks differ by less than this. A time that is further ahead was written by a wrong clock. */
  clockSkew: MINUTE,
}

export const TIDYING = {
  /** A listing finds what a killed clean-up or an older release left. It costs most on a store that holds other things. */
  sweepEvery: DAY,
  /** Another config may be the other half of a rolling deploy, or be rolled back to. */
  abandonedAfter: 14 * DAY,
  /** A first build waits this long for the listing that finds the configs of older releases. */
  listingWait: 2 * SECOND,
  /** A new config looks at this many earlier ones for last good entries. */
  keptConfigs: 8,
  /** The state remembers this many undone deletions, so that it stays small in a store that refuses to delete. */
  keptTrash: 64,
  /** Of a killed builder, no more blobs than this are deleted by their number. A sweep finds the rest. */
  mostBooked: 20_000,
}

export const LEASE = {
  /** How long a killed builder holds up the others. */
  life: 6 * SECOND,
  /** Slower than one write a second, and quick enough for two renewals to fail. */
  renewEvery: 1500,
  /** A lease books this many keys for each source ahead, so that a killed builder's blobs are found without a listing. */
  bookedBlobs: 5,
  /** How often an instance that waits for another looks at the store: often at first, and then less. */
  poll: { first: 100, longest: SECOND },
  /** Without a swap, a rival's write can erase a lease. The work is then done again, up to this many times. */
  losses: 3,
}

export const REFRESH = {
  /** A source that is read waits this long for slower ones, to be published with them. */
  linger: SECOND,
  /** A first build waits this long for a source whose last good entries were shaped by another config. */
  standInAfter: 10 * SECOND,
  /** Files that could not be made are tried again after this long. */
  remakeAgain: 30 * SECOND,
  /** After each failure in a row a source waits twice as long. */
  backOff: { first: 2 * SECOND, longest: 10 * MINUTE },
  /** Reading stops this long before the host ends a function, which leaves time to store the progress and to answer. */
  deadlineMargin: 2 * SECOND,
  /** A kill loses no more of a walk than this. */
  saveWalkEvery: SECOND,
  /** A daily cron must be able to finish a walk. An older one would publish entries that are long out of date. */
  walkLife: 7 * DAY,
  /** A shard that is gone answers for as long as a CDN may hand out an index that lists it. */
  heirLife: HOUR + DAY,
}

export const WEBHOOK = {
  /** Room for a sender's retries, and for its clock. */
  signatureLife: 5 * MINUTE,
  /** Shopify gives up after 5 seconds, and some of those go to a cold start. */
  recordWithin: 3 * SECOND,
  answerWithin: 3500,
  /** Without a swap, a change is recorded again after this long, if a rival's write has erased it by then. */
  repeatAfter: 2 * SECOND,
  /** Webhooks that come within this time of the first share its refresh. */
  burst: 500,
  /** Services show a change some seconds after their webhook. The last look is for one that has not shown yet. */
  secondLook: 5 * SECOND,
  lastLook: 30 * SECOND,
  /** A webhook that loses this many writes or waits this long, while others are recorded, is in a crowd. */
  crowded: { losses: 3, wait: 250 },
  /** It then books one full read for all that come in this time, which must outlast a busy store's delay. An answer that waits can't wait as long. */
  booking: { background: 5 * SECOND, foreground: 2 * SECOND },
  /** Between full reads for webhooks, a source rests for this many times as long as the last one took. */
  restPerRead: 3,
  /**
   * A quick source's rest doubles while webhooks keep coming. Without one between lookups, ten webhooks a second cost four
   * times the CPU of full reads. It stays short where an answer waits for it.
   */
  rest: { first: 250, whole: 8 * SECOND, lookup: 4 * SECOND, foreground: 2 * SECOND },
  /** More keys than this, waiting for one source, become one full read. So does a longer key. */
  maxKeys: 1000,
  maxKeyLength: 256,
  /** Every request reads the state, which holds the ids of these. */
  keptDeliveries: 500,
}

export const DEPLOYS = {
  kept: 20,
  /** A newer deploy waits this long before it reads again what an older one changed, so that the two don't take turns. */
  doubt: 5 * SECOND,
  /** Where the host names no deploys, an instance is as old as its process, and equal to the others after this long. */
  rollout: 2 * HOUR,
  /** While instances of the first release may still take webhooks, their state gets a look this often. */
  followFirstRelease: 10 * SECOND,
}

/** What an instance keeps in memory. */
export const MEMORY = {
  packedFiles: 24 * MIB,
  /** Small, since crawlers take gzip. */
  plainFiles: 4 * MIB,
  /** The sources' entries, compressed, with which the instance can refill a flushed store. */
  entries: 8 * MIB,
  unpackedEntries: 4 * MIB,
  lists: 2 * MIB,
  prints: 16 * MIB,
  /** A serverless instance is gone too soon for a download to pay: it loads no entries at first, and then only a few. */
  loadEntriesAfter: SECOND,
  young: { age: 5 * MINUTE, entries: MIB },
  /** A Worker has 128 MB of memory, and holds a snapshot's text several times over while it opens it. */
  largeSnapshot: 16 * MIB,
}
