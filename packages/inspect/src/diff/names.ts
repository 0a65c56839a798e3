export const KINDS = ['added', 'removed', 'changed'] as const

/** A change to one of these is shown with both values. */
export const SHOWN_FIELDS = ['lastModified', 'changeFrequency', 'priority'] as const
export const FIELDS = [...SHOWN_FIELDS, 'images', 'videos', 'news', 'alternates'] as const
