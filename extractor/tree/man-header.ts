/** What a file that was written as the source of a man page says about that page. */
export interface ManHeader {
  name?: string;
  section?: string;
  /** What follows the name on the NAME line. */
  summary?: string;
  /** As written. */
  date?: string;
  authors?: string[];
  /** The product and its version, for the foot of the page. */
  footer?: string;
  /** The title of the collection, for the head of the page. */
  volume?: string;
}

/** A section of the manual pages, such as `1` or `3type`, as the source of a regular expression. */
export const MAN_SECTION = '[1-9][a-z]{0,7}';

const FILE_NAME = new RegExp(String.raw`^(.+?)(?:\.(${MAN_SECTION}))?\.([a-z]+)(?:\.(?:txt|gz|xz|bz2|zst))*$`);

/** The headings with which only a man page starts. */
export function isOpeningSection(heading: string): boolean {
  return /^(?:name|synopsis)$/i.test(heading);
}

/** From `brew.1.md` or `brew.ronn`. `python3.9.md` is more likely about a version, so it must also read as a man page. */
export function headerOfFileName(file: string, headings: readonly string[]): ManHeader | undefined {
  const [, name = '', section, extension] = FILE_NAME.exec(file.replace(/.*[/\\]/, '')) ?? [];
  if (extension === 'ronn') return { name, section };
  return section && (!/\d$/.test(name) || headings.some(isOpeningSection)) ? { name, section } : undefined;
}

/**
 * Each field comes from the first header that has it. The name comes from the file's if that has one, since a title
 * has it in capitals, and often has only the product's: `% DOCKER(1)` in `docker-run.1.md`.
 */
export function mergeHeaders(stated: Array<ManHeader | undefined>, ofFile: ManHeader | undefined): ManHeader {
  const fields = [...stated, ofFile].toReversed().flatMap((header) => Object.entries(header ?? {}));
  const header: ManHeader = Object.fromEntries(fields.filter(([, value]) => value?.length));
  const { name } = header;
  if (ofFile?.section) header.name = ofFile.name;
  else if (name && name === name.toUpperCase()) header.name = name.toLowerCase();
  return header;
}
