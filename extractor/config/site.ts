import * as z from 'zod';

const webAddress = z.url({ protocol: /^https?$/ });

export const siteSchema = z.strictObject({
  title: z.string().optional().describe("The whole site's title. By default it is made from the manuals'."),
  url: webAddress.optional().describe("The site's public address, for canonical URLs and the sitemap."),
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
