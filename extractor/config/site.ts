import { z } from 'zod';

export const siteSchema = z.strictObject({
  url: z.url().optional().describe("The site's public address, for canonical URLs and the sitemap."),
  allowRawHtml: z.boolean().default(false).describe("Whether the manual's raw HTML reaches the page as markup."),
});
