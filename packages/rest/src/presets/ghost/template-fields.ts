type Everywhere = 'id' | 'slug' | 'url' | 'canonical_url' | 'visibility' | `${Group}_${string}` | Dated
/** Each begins several fields, such as `meta_title` and `meta_description`. */
type Group = 'meta' | 'og' | 'twitter' | 'codeinjection' | 'feature' | 'custom'
type Dated = 'created_at' | 'updated_at' | 'published_at'
type Text = 'title' | 'excerpt' | 'html' | 'plaintext' | 'frontmatter' | 'email_subject' | 'reading_time'
type Article = Everywhere | Text | 'uuid' | 'comment_id' | 'primary_tag' | 'primary_author'
type Profile = 'bio' | 'location' | 'website' | 'profile_image' | 'cover_image' | 'facebook' | 'twitter'
type Network = 'threads' | 'bluesky' | 'mastodon' | 'tiktok' | 'youtube' | 'instagram' | 'linkedin'

/** The Content API's fields that a path can hold. */
export interface TemplateFields {
  post: Article
  page: Article
  tag: Everywhere | 'name' | 'description' | 'accent_color'
  author: Everywhere | 'name' | Profile | Network
}
