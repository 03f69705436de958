/** A manual with an addition and data for the search. */
export const TEA_SHOP = {
  'manual.yaml': 'source: tea.texi\nentries: [{ kind: command }]\nsite: { search: [search.yaml] }\n',
  'search.yaml': "phrases: { brew: make a cuppa }\nsynonyms: [cup mug]\nsyntax: [['^@\\d', 'command:pour']]\n",
  'tea.texi': `@node Top
@top Tea
@table @code
@item brew
Steeps one leaf of 緑茶.
@item pour
Fills a cup, with crème.
@end table
`,
  'checks/pour.md': `## Serving a guest

Use a saucer.

\`\`\`console entry="command:pour"
$ echo poured
poured
\`\`\`
`,
};
