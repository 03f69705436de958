import type { Manual } from './manual.ts';

/** The manual's language as a BCP 47 tag. A source may name a locale, such as `pt_BR.UTF-8`. */
export function languageOf({ source, tree }: Pick<Manual, 'source' | 'tree'>): string {
  const written = (source.config.site.language ?? tree.meta.language ?? '').replaceAll('_', '-');
  const [tag = 'en'] = /^[a-z]{2,3}(?:-[a-z]{4})?(?:-(?:[a-z]{2}|\d{3}))?\b/i.exec(written) ?? [];
  return new Intl.Locale(tag).baseName;
}
