/** The page that says what the image holds, under which licences, and where the source is. */
import type { OutputFile } from '../../files/write.ts';
import { type Content, element, separated, toHtml } from '../../writers/html/markup.ts';
import { bashVersionOf } from './examples.ts';
import { bundled, type Image } from './image.ts';
import { DISTRIBUTION } from './packages.ts';

type Package = Image['packages'][number];

export const ABOUT_TITLE = 'The machine behind “Try it”';
export const ABOUT_PATH = 'emulator.html';
export const FOLDER = 'assets/emulator';

const textFile = (name: string): string => `${FOLDER}/licences/${name}.txt`;
const code = (text: string): Content => element('code', {}, text);
const commaList = (items: Content[]): Content => separated(items, ', ');

/** As `apt-get source` takes them. `Built-Using` names the sources of code that was built into the package. */
function sourcesOf({ fields }: Package): string[] {
  const [, name = fields.Package, version = fields.Version] = /^(\S+)(?: \((.+)\))?/.exec(fields.Source ?? '') ?? [];
  const others = [...(fields['Built-Using'] ?? '').matchAll(/([^\s,]+) \(= (.+?)\)/g)];
  return [`${name}=${version}`, ...others.map((match) => `${match[1]}=${match[2]}`)];
}

function commonLicencesOf({ copyright }: Package, { licences }: Image): string[] {
  const names = [...copyright.matchAll(/common-licenses\/([\w.-]*\w)/g)].map(([, name = '']) => name);
  return [...new Set(names)].filter((name) => Object.hasOwn(licences, name)).sort();
}

/** Those that a notice in Debian's structured form names. An older one can only be searched for the common texts. */
function licencesOf(each: Package, image: Image): string {
  const isStructured = each.copyright.startsWith('Format:');
  const stated = [...each.copyright.matchAll(/^License: *(\S.*)/gm)].map(([, names = '']) => names.trim());
  const single = stated.flatMap((names) => names.split(/,? (?:and|or|and\/or) /));
  const names = isStructured ? [...new Set(single)].sort() : commonLicencesOf(each, image);
  return names.join(', ') || 'See the notice';
}

function row(each: Package, image: Image): Content {
  const { Package: name = '', Version: version, Homepage: home = '' } = each.fields;
  const cells = [
    /^https?:\/\//.test(home) ? element('a', { href: home }, name) : name,
    version,
    element('a', { href: textFile(name) }, licencesOf(each, image)),
    commaList(sourcesOf(each).map(code)),
  ];
  return element('tr', {}, ...cells.map((cell) => element('td', {}, cell)));
}

const licencesIn = (image: Image): string[] =>
  [...new Set(image.packages.flatMap((each) => commonLicencesOf(each, image)))].sort();

export function licenceFiles(image: Image): OutputFile[] {
  return [
    ...image.packages.map(({ fields, copyright }) => ({ path: textFile(fields.Package ?? ''), content: copyright })),
    ...licencesIn(image).map((name) => ({ path: textFile(name), content: image.licences[name] ?? '' })),
    { path: textFile('v86'), content: bundled('LICENSE.txt') },
  ];
}

export function aboutHtml(image: Image): string {
  const { name, architecture } = DISTRIBUTION;
  const paragraph = (...content: Content[]): Content => element('p', {}, ...content);
  const headings = ['Package', 'Version', 'Licences', 'Source package'].map((text) => element('th', {}, text));
  const rows = image.packages.map((each) => row(each, image));
  const table = element('table', {}, element('thead', {}, element('tr', {}, headings)), element('tbody', {}, rows));
  return toHtml([
    element('h1', {}, ABOUT_TITLE),
    paragraph(
      `The terminals on this site run bash ${bashVersionOf(image)} from ${name} for ${architecture}, on a small Linux `,
      'machine that your browser emulates with ',
      element('a', { href: textFile('v86') }, 'v86'),
      `. It is a download of ${(image.saved.length / 1e6).toFixed(1)} MB, which the browser keeps. `,
      'The machine has no network, so nothing that you type leaves the page.',
    ),
    element('h2', { id: 'packages' }, 'Packages'),
    paragraph(
      'The machine holds unchanged files from these packages. The licences link to each package’s copyright notice, ',
      'which says what falls under which, and may name others. The notices refer to these texts: ',
      commaList(licencesIn(image).map((licence) => element('a', { href: textFile(licence) }, licence))),
      '.',
    ),
    element('div', { class: 'table', tabindex: '0', role: 'region', 'aria-labelledby': 'packages' }, table),
    element('h2', { id: 'source' }, 'Source code'),
    paragraph(
      'Debian’s archive has the complete source of each package, with its patches and build scripts. On ',
      `${name} with `,
      code('deb-src'),
      ' among apt’s sources, ',
      code('apt-get source'),
      ' followed by an entry of the last column downloads it. Debian’s snapshot archive keeps the versions that ',
      'updates have replaced. A package’s name links to its authors’ site.',
    ),
  ]);
}
