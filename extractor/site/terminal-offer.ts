/** How a page learns that a back end can give its examples a terminal. A page with no offer has no "Try it" button. */

export interface TerminalOffer {
  /** Its name in the table of site/scripts/terminal/back-ends.ts. */
  backEnd: string;
  /** Handed to the back end as they are. */
  settings: Record<string, string>;
  /** The `data-check` of each block that it can open. */
  checks: string[];
}

/** The `data-check` of each block of a page. */
export function checksOn(html: string): string[] {
  return [...new Set([...html.matchAll(/<\w+ [^<>]*\bdata-check="([\w.-]+)"/g)].map(([, anchor = '']) => anchor))];
}

/** Markup to append to a page, or none if `canOpen` accepts no block of it. Of two offers, the later wins. */
export function offerFor(
  html: string,
  offer: Omit<TerminalOffer, 'checks'>,
  canOpen: (anchor: string) => boolean,
): string {
  const checks = checksOn(html).filter(canOpen);
  const json = JSON.stringify({ ...offer, checks }).replaceAll('<', '\\u003c');
  return checks.length > 0 ? `<script type="application/json" class="terminal-offer">${json}</script>` : '';
}
