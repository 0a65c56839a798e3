import type { Project } from '../project/detect.ts'
import {
  ghostPaths,
  markdownPaths,
  shopifyPaths,
  typedPaths,
  wordpressPaths,
  postPath,
  type Share,
} from './propose-paths.ts'
import { hiddenTag, sanityClient } from './reuse.ts'

/** What a starter may use to write its options. */
export interface Pen {
  project: Project
  /** Code that reads the project's variable of this kind, or else the usual one. */
  env: (usual: string, kind: RegExp) => string
  /** Imports from a package, or from a file of the project. */
  use: (from: string, name: string) => void
}

interface Starter {
  label: string
  /** Spelt out whole, since the all-in-one package rewrites package names as text. */
  from: readonly [packageName: string, factory: string]
  /** Matches a variable or a dependency of a project that uses the service. */
  sign?: RegExp
  /** Matches the code of a page that shows the service's items. */
  mention?: RegExp
  options: (pen: Pen) => string[]
  /** The options that say where its pages are, from the app's routes. */
  paths?: (share: Share) => string[]
  /** What only the site's owner knows. */
  advice?: string
}

const WORDPRESS_URL = /^(?:NEXT_PUBLIC_)?(?:WORDPRESS|WP)_(?!.*GRAPHQL)\w*(?:URL|ENDPOINT)$/
const SHOPIFY_PRIVATE = /SHOPIFY_\w*PRIVATE\w*TOKEN|PRIVATE_STOREFRONT\w*TOKEN/
const SHOPIFY_PUBLIC = /^(?!.*(?:PRIVATE|ADMIN))\w*(?:STOREFRONT|SHOPIFY_PUBLIC)\w*TOKEN$/

/** What `init` writes for each kind of source. */
const STARTERS = {
  wordpress: {
    label: 'WordPress',
    from: ['@sitemill/wordpress', 'wordpress'],
    sign: WORDPRESS_URL,
    mention: /wordpress|wp-json|\bwp\b/i,
    options: ({ env }) => [`url: ${env('WORDPRESS_URL', WORDPRESS_URL)}`],
    paths: wordpressPaths,
  },
  shopify: {
    label: 'Shopify',
    from: ['@sitemill/shopify', 'shopify'],
    sign: /SHOPIFY_\w*(?:DOMAIN|TOKEN)|^@shopify\/(?:hydrogen|storefront)/,
    mention: /shopify/i,
    options({ env, project }) {
      const has = (kind: RegExp): boolean => project.variables.some((name) => kind.test(name))
      return [
        `storeDomain: ${env('SHOPIFY_STORE_DOMAIN', /SHOPIFY_\w*(?:DOMAIN|STORE_URL)$/)}`,
        has(SHOPIFY_PRIVATE) && !has(SHOPIFY_PUBLIC)
          ? `privateAccessToken: ${env('', SHOPIFY_PRIVATE)}`
          : `publicAccessToken: ${env('SHOPIFY_STOREFRONT_ACCESS_TOKEN', SHOPIFY_PUBLIC)}`,
        ...[hiddenTag(project) ?? []].flat().map((tag) => `excludeTags: ['${tag}']`),
      ]
    },
    paths: shopifyPaths,
  },
  sanity: {
    label: 'Sanity',
    from: ['@sitemill/sanity', 'sanity'],
    sign: /SANITY_\w*PROJECT_ID$|^next-sanity$|^@sanity\/client$/,
    mention: /sanity|\bgroq\b/i,
    options({ env, use, project }) {
      const own = sanityClient(project)
      if (own !== undefined) {
        use(own.file, own.name)
        return [own.name === 'client' ? 'client' : `client: ${own.name}`]
      }
      use('@sanity/client', 'createClient')
      const id = env('SANITY_PROJECT_ID', /SANITY_\w*PROJECT_ID$/)
      const dataset = env('SANITY_DATASET', /SANITY_\w*DATASET$/)
      return [
        `client: createClient({\n  projectId: ${id},\n  dataset: ${dataset},\n  apiVersion: '2025-02-19',\n  useCdn: false,\n})`,
      ]
    },
    paths: (share) => typedPaths(share, 'post', /_type\s*==\s*["'](\w+)["']/g),
    advice: 'Name each document type that has pages, with its path.',
  },
  contentful: {
    label: 'Contentful',
    from: ['@sitemill/contentful', 'contentful'],
    sign: /CONTENTFUL_SPACE|^contentful$/,
    mention: /contentful/i,
    options: ({ env }) => [
      `space: ${env('CONTENTFUL_SPACE_ID', /CONTENTFUL_SPACE/)}`,
      `accessToken: ${env('CONTENTFUL_ACCESS_TOKEN', /^(?!.*(?:PREVIEW|MANAGEMENT))\w*CONTENTFUL_\w*TOKEN$/)}`,
    ],
    paths: (share) => typedPaths(share, 'blogPost', /content_type["']?\s*[:=]\s*["']?(\w+)/g),
    advice: 'Name each content type that has pages, with its path.',
  },
  ghost: {
    label: 'Ghost',
    from: ['@sitemill/rest', 'ghost'],
    sign: /GHOST_\w*URL$|^@tryghost\/content-api$/,
    mention: /\bghost\b(?!["'])|GHOST_|\/ghost["']/,
    options: ({ env }) => [
      `url: ${env('GHOST_URL', /GHOST_\w*URL$/)}`,
      `key: ${env('GHOST_CONTENT_KEY', /GHOST_(?!ADMIN)\w*KEY$/)}`,
    ],
    paths: ghostPaths,
  },
  strapi: {
    label: 'Strapi',
    from: ['@sitemill/rest', 'strapi'],
    sign: /STRAPI_\w*URL$|^@strapi\/client$/,
    mention: /strapi/i,
    options: ({ env }) => [`url: ${env('STRAPI_URL', /STRAPI_\w*URL$/)}`],
    paths: (share) => typedPaths(share, 'articles', /\/api\/(\w+)\?/g),
    advice: 'Name each collection that has pages, with its path.',
  },
  drupal: {
    label: 'Drupal',
    from: ['@sitemill/rest', 'drupal'],
    sign: /DRUPAL_\w*URL$|^next-drupal$/,
    options: ({ env }) => [
      `url: ${env('DRUPAL_URL', /DRUPAL_\w*URL$/)}`,
      "types: ['node--article', 'node--page']",
    ],
    advice: 'Name each resource type that has pages.',
  },
  postgres: {
    label: 'PostgreSQL',
    from: ['@sitemill/postgres', 'postgres'],
    mention: /["'](?:pg|postgres)["']/,
    options: ({ env }) => [
      `connection: ${env('DATABASE_URL', /^(?:DATABASE|POSTGRES)_URL$/)}`,
      "query: 'select slug, updated_at from posts where published order by id'",
    ],
    paths: (share) => [`path: '${postPath(share)}'`],
    advice: 'Fit the query and the path to your tables.',
  },
  markdown: {
    label: 'Markdown or MDX files',
    from: ['@sitemill/markdown', 'markdown'],
    mention: /gray-matter|\.mdx?["'`]/,
    options: () => [],
    paths: markdownPaths,
    advice: 'Name the folder of the files, and the path of their pages.',
  },
  remote: {
    label: 'An existing sitemap or feed',
    from: ['@sitemill/remote', 'remoteSitemap'],
    options: ({ env }) => [`url: ${env('REMOTE_SITEMAP_URL', /^REMOTE_SITEMAP_URL$/)}`],
  },
} as const satisfies Record<string, Starter>

export type SourceKind = keyof typeof STARTERS

export const SOURCE_KINDS = Object.keys(STARTERS) as SourceKind[]

export function starterOf(kind: SourceKind): Starter {
  return STARTERS[kind]
}
