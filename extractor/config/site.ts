import * as z from 'zod';

const webAddress = z.url({ protocol: /^https?$/ });

/** A page's file; or a title with a file, an address or the items under it; or a page's file with the items under it. */
export type NavSetting = string | { [title: string]: string | NavSetting[] };

const navItem: z.ZodType<NavSetting> = z.lazy(() =>
  z.union([z.string(), z.record(z.string(), z.union([z.string(), z.array(navItem)]))], {
    error: 'expected a file, `Title: file`, or `Title:` with a list under it',
  }),
);

function isLanguageTag(tag: string): boolean {
  try {
    return /^[a-z]{2,3}$/.test(new Intl.Locale(tag.replaceAll('_', '-')).language);
  } catch {
    return false;
  }
}

const picture = z.string().regex(/\.(?:png|jpe?g|gif|webp|avif|svg|ico)$/i, 'expected the file of a picture');

export const siteSchema = z.strictObject({
  title: z.string().optional().describe("The whole site's title. By default it is made from the manuals'."),
  url: webAddress.optional().describe("The site's public address, for canonical URLs and the sitemap."),
  language: z
    .string()
    .refine(isLanguageTag, 'expected a language tag, such as de, pt-BR or zh-Hant')
    .optional()
    .describe("The language of the manual's text. By default the source's own, or else English."),
  nav: z.array(navItem).optional().describe('The order and nesting of the pages of a folder.'),
  logo: picture.optional().describe("The picture beside the site's title."),
  favicon: picture.optional().describe("The icon on the browser's tab. By default the logo."),
  accent: z
    .string({ error: 'expected a colour in quotes, such as "#0a7d55"' })
    .regex(/^#(?:[\da-f]{3}){1,2}$/i, 'expected a colour such as "#0a7d55"')
    .optional()
    .describe('The colour of links. It is made darker or lighter where it would be hard to read.'),
  stylesheet: z
    .string()
    .regex(/\.css$/, 'expected a .css file')
    .optional()
    .describe("A style sheet that is loaded after the theme's."),
  edit: webAddress
    .optional()
    .describe("Where a page's source is edited. `{path}` is its file, from this file's folder."),
  notice: z.string().optional().describe('The copyright and licence line, for a source that states none.'),
  licence: webAddress.optional().describe('Where the licence can be read, for a source that does not hold it.'),
  suggestions: z.array(z.string()).default([]).describe('Searches that the home page offers.'),
  search: z.array(z.string()).default([]).describe('Files of everyday words and rules of syntax for the search.'),
  secondary: z
    .boolean()
    .default(false)
    .describe("Whether its search results follow those of the site's other manuals."),
  allowRawHtml: z.boolean().default(false).describe("Whether the manual's raw HTML reaches the page as markup."),
});
