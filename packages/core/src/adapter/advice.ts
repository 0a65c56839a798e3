// Advice is given only where the cause is known. Otherwise a message holds the service's own words, and no more.

const TRY_LATER = 'Try again later, or raise "retries".'
const BY_STATUS: Record<number, string> = {
  401: 'Check the credentials.',
  403: 'Check that the credentials may read this, and that no firewall blocks the request.',
  404: 'Check the URL.',
  405: 'Check the URL.',
  408: TRY_LATER,
  410: 'Check the URL.',
  429: TRY_LATER,
  502: TRY_LATER,
  503: TRY_LATER,
  504: TRY_LATER,
}

const BY_CODE: readonly [RegExp, string][] = [
  [/^(?:ENOTFOUND|EAI_AGAIN)$/, "Check the host's name in the URL."],
  [/REFUSED|UNREACH|TIMEDOUT|CONNECT_TIMEOUT/, 'Check the URL, and that the service is up.'],
  [
    /CERT|SIGNATURE/,
    "Check the service's certificate. Node trusts a private one through NODE_EXTRA_CA_CERTS.",
  ],
  [/WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG/, 'Check whether the URL should start with http://.'],
]

/** A sentence with a space before it, or nothing. */
export function adviseOnStatus(status: number): string {
  return status in BY_STATUS ? ` ${BY_STATUS[status]}` : ''
}

/** A sentence with a space before it, or nothing. `fetch` keeps the system's code in its error's cause. */
export function adviseOnConnection(error: unknown): string {
  const { code, cause } = Object(error) as { code?: unknown; cause?: { code?: unknown } | null }
  const [, advice] = BY_CODE.find(([codes]) => codes.test(String(cause?.code ?? code))) ?? []
  return advice === undefined ? '' : ` ${advice}`
}
