export type Severity = 'error' | 'warning' | 'info'

interface Rule {
  severity: Severity
  fix: string
  isAdvisory?: true
}

const error = (fix: string): Rule => ({ severity: 'error', fix })
const warning = (fix: string): Rule => ({ severity: 'warning', fix })
/** A warning that `strict` lets pass. A new rule is one, so that an update fails no run that was right. */
const advisory = (fix: string): Rule => ({ severity: 'warning', fix, isAdvisory: true })
const info = (fix: string): Rule => ({ severity: 'info', fix })

/** What a check of the files alone can find. */
const OF_THE_SITEMAP = {
  UNREADABLE_SITEMAP: error('Publish the file at that address, or take it out of the index.'),
  MALFORMED_SITEMAP: error('Mend the file, or the program that writes it. Crawlers stop at the fault.'),
  EMPTY_SITEMAP: error('List at least one URL, or remove the file.'),
  NOTHING_READ: error('If this is a local copy of a site, pass its public address with --site.'),
  TOO_MANY_URLS: error('Split the file into files of up to 50,000 entries, and list them in an index.'),
  FILE_TOO_LARGE: error('Split the file into files of up to 50 MB before compression.'),
  NOT_UTF8: error('Save the file as UTF-8, and declare that encoding or none.'),
  WRONG_NAMESPACE: error('Declare the exact namespace on the root element.'),
  NESTED_INDEX: error('List its files in the top index instead, or name both indexes in robots.txt.'),
  SITEMAP_NOT_READ: warning('Check that file by its own URL.'),
  DUPLICATE_SITEMAP: warning('List each file once.'),
  SITEMAP_AS_PAGE: advisory('List sitemap files in a <sitemapindex>. Crawlers take these for pages.'),
  LATE_DECLARATION: warning('Start the file with its declaration. Google reads on, but strict parsers stop.'),

  INVALID_SITEMAP_LINE: error("Give the sitemap's whole public URL in robots.txt."),
  SITEMAP_ON_OTHER_HOST: warning('Correct the host in robots.txt, unless it does serve this sitemap.'),
  ROBOTS_NOT_UTF8: warning('Save robots.txt as UTF-8. Crawlers may read no rule from it.'),
  DISALLOWED_URL: warning('Allow the page in robots.txt, or take it out of the sitemap.'),
  DISALLOWED_SITEMAP: advisory('Allow the file in robots.txt. Until then Google does not read it.'),
  ROBOTS_UNAVAILABLE: advisory('Make /robots.txt answer 200 or 404. While it fails, crawlers fetch nothing.'),

  MISSING_LOC: error('Give each entry its URL in a <loc>.'),
  UNEXPECTED_ELEMENT: error('Remove the element, or correct its name or its place.'),
  ELEMENT_ORDER: warning("Follow the schema's order. Crawlers don't mind, but validators do."),
  INVALID_PRIORITY: error('Write a decimal number from 0.0 to 1.0, or leave <priority> out.'),
  INVALID_CHANGEFREQ: error(
    'Write always, hourly, daily, weekly, monthly, yearly or never, or leave it out.',
  ),

  INVALID_URL: error('Write a whole http or https URL, with special characters percent-encoded.'),
  URL_TOO_LONG: error('Shorten the URL to 2,048 characters.'),
  DUPLICATE_URL: error('List each page once, by its canonical URL.'),
  OTHER_HOST: error(
    'List each URL in a sitemap on its own origin. For a local copy of a site, or a CDN, pass its public address with --site.',
  ),
  OUT_OF_SCOPE: warning("Serve the sitemap from the site's root, or name it in robots.txt."),
  PREVIEW_HOST: warning('Build the sitemap with the public address of the site.'),
  UNENCODED_URL: warning('Percent-encode the URL as UTF-8, and write its host in punycode.'),
  SUSPICIOUS_URL: warning('Write the URL as the canonical link of the page has it.'),
  TWICE_ENCODED_URL: advisory('Percent-encode the path once. Check whether the slug is stored encoded.'),
  ERROR_PAGE_URL: advisory('Take the error page out of the sitemap.'),

  INVALID_DATE: error('Write 2024-03-05, or 2024-03-05T14:30:00Z with a zone.'),
  PARTIAL_DATE: warning('Write a whole day, and give a time its seconds.'),
  FUTURE_DATE: warning(
    'Give the time of the last change. Check the time zone, and seconds against milliseconds.',
  ),
  EARLY_DATE: advisory('Give the time that the page last changed. Search Console rejects dates before 1970.'),
  SAME_DATES: warning(
    "Give each page's own last change, or leave <lastmod> out. Crawlers ignore build times.",
  ),

  INVALID_HREFLANG: error(
    'Give rel="alternate", a whole URL, and a code such as en, en-GB, zh-Hant or x-default.',
  ),
  HREFLANG_CONFLICT: error('Give each language code one URL.'),
  HREFLANG_NO_RETURN: error('Give every version of a page the same list of alternates.'),
  HREFLANG_NO_SELF: warning("Add the page itself to its alternates, under its own language's code."),
  HREFLANG_NOT_LISTED: warning('List the alternate too, with the same alternates, or check the whole index.'),

  INVALID_IMAGE: error('Give each image a whole URL in <image:loc>, and a page up to 1,000 images.'),
  INVALID_VIDEO: error("Correct the field, or remove the video's element."),
  VIDEO_WITHOUT_LOCATION: warning('Add <video:content_loc> or <video:player_loc>.'),
  INVALID_NEWS: error("Give the publication's name and language, the publication date and the title."),
  TOO_MANY_NEWS: error('Split the file into files of up to 1,000 news entries.'),
  OLD_NEWS: warning('Remove <news:news> from articles after two days. The URL may stay.'),
} satisfies Record<string, Rule>

/** Every kind of finding, in the order shown. Scripts rely on the codes: never rename one. */
export const CODES = {
  ...OF_THE_SITEMAP,

  ROBOTS_UNREACHABLE: error('Make /robots.txt answer 200 or 404. Until then crawlers fetch nothing.'),
  ROBOTS_NOT_READ: warning('Serve robots.txt from this origin, with no rate limit, and audit again.'),
  AUDIT_STOPPED: error('Try again later, with a lower --concurrency or a --sample.'),
  PAGES_NOT_AUDITED: warning('Audit that origin in a run of its own, with --site.'),
  PAGE_ERROR: error('Mend the page, or take it out of the sitemap. In a migration, redirect it.'),
  PAGE_UNREACHABLE: error('Check that the server is up and answers in time, or raise --timeout.'),
  PAGE_REDIRECTS: error('List the URL that the redirect leads to.'),
  PAGE_NOINDEX: error('Remove the noindex, or take the page out of the sitemap.'),
  CANONICAL_ELSEWHERE: error("List the canonical URL instead, or correct the page's canonical link."),
  BLOCKED_BY_ROBOTS: error('Allow the page in robots.txt, or take it out of the sitemap.'),
  PAGE_TOO_LARGE: warning('Make the page smaller, and close its elements. Crawlers may stop before its end.'),
  SOFT_404: advisory('Make the server answer 404 for a page that does not exist, or give that page noindex.'),

  REDIRECT_LOOP: error('Remove the redirect that leads back, so that the hops end at a page.'),
  REDIRECT_TO_MISSING: error('Redirect the old URL to a page that exists, or publish that page.'),
  REDIRECT_TO_NOINDEX: error('Let crawlers index the new page, or redirect the old URL to another.'),
  REDIRECT_CHAIN: warning('Redirect the old URL straight to its final address.'),
  REDIRECT_TEMPORARY: warning('Answer 301 or 308. In Next.js, set permanent: true.'),
  REDIRECT_TO_HOME: warning(
    'Redirect each to the page that replaces it. Google takes these for missing pages.',
  ),
  REDIRECT_NOT_FOLLOWED: warning("If that is the new site's address, pass it with --site."),
  FINAL_NOT_CANONICAL: warning(
    "Redirect the old URL to the canonical one, or correct the page's canonical link.",
  ),

  MISSING_PAGE: error('Add the pages to a source of the sitemap, or give them noindex or a canonical link.'),
  HREFLANG_MISMATCH: warning(
    "Give the sitemap and the page the same alternates, or keep them in one place. A page's may be in its Link header.",
  ),
  BROKEN_LINK: advisory('Correct or remove the link, or redirect its address.'),
  CRAWL_INCOMPLETE: warning(
    'Disallow endless paths in robots.txt, raise --max-pages, or mend the pages that fail, and audit again.',
  ),
  UNLINKED_PAGE: info(
    'Link to the pages, if visitors should find them. Crawlers have them from the sitemap.',
  ),

  SKIPPED_ENTRY: warning('Correct the entry in its source. Until then it is not in the sitemap.'),
  DROPPED_FIELD: warning('Correct the field in its source. The URL is listed without it.'),
  SUSPICIOUS_ENTRY: warning('Check the entry in its source. It is listed as it is.'),
  SUSPICIOUS_SITE: warning('Set "site" to the public address of the site.'),
  NOTICE: warning('Do as the message says.'),
} satisfies Record<string, Rule>

export type Code = keyof typeof CODES

export const SITEMAP_CODES: ReadonlySet<string> = new Set(Object.keys(OF_THE_SITEMAP))
