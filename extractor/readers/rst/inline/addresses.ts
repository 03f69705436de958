import { isAlphanumericAt, mayEndAt, mayStartAt } from './boundaries.ts';

const SCHEMES = new Set(
  `about acap afp afs aim callto cid cvs data dav dict dns fax feed file finger ftp ftps gemini git go gopher h323 http
  https im imap info ipp irc ircs iris jar javascript ldap ldaps magnet mailto mid modem mms msrp news nfs nntp pop pres
  prospero rlogin rsync rtsp service sftp shttp sip sips smb sms snews snmp ssh svn tag tel telnet tftp tip tn3270 tv urn
  uuid view-source wais whois ws wss xmpp z39.50r z39.50s`.split(/\s+/),
);

const URI_CHARACTERS = /[-\w.!~*'()[\];/:@&=+$,%?#\0]*/y;
const LAST_CHARACTER = /[\w~*/=+]/;
const SCHEME_CHARACTER = /[a-zA-Z0-9.+-]/;
const MAIL_CHARACTER = /[-\w!~*'{|}/#?^`&=+$%\0.]/;
const MAIL_HOST = /[-\w!~*'{|}/#?^`&=+$%\0][-\w!~*'{|}/#?^`&=+$%\0.]*/y;

interface FoundUrl {
  start: number;
  end: number;
  isMail: boolean;
}

/** Punctuation at the end belongs to the sentence, unless `>` follows it. */
function endOf(source: string, from: number, characters: RegExp): number | undefined {
  characters.lastIndex = from;
  for (let end = from + (characters.exec(source)?.[0].length ?? 0); end > from; end--) {
    if ((source[end] === '>' || LAST_CHARACTER.test(source.charAt(end - 1))) && mayEndAt(source, end)) return end;
  }
  return undefined;
}

function startOf(source: string, mark: number, floor: number, characters: RegExp): number | undefined {
  let start: number | undefined;
  for (let index = mark - 1; index >= floor && characters.test(source.charAt(index)); index--) {
    if (source[index] === '.' && !isAlphanumericAt(source, index + 1)) break;
    const mayLead = source[mark] === '@' ? source[index] !== '.' : isAlphanumericAt(source, index);
    if (mayLead && mayStartAt(source, index)) start = index;
  }
  return start;
}

function addressAround(source: string, mark: number, floor: number): FoundUrl | undefined {
  const isMail = source[mark] === '@';
  if (source[mark - 1] === '\0') return undefined;
  const start = startOf(source, mark, floor, isMail ? MAIL_CHARACTER : SCHEME_CHARACTER);
  if (start === undefined || (!isMail && !SCHEMES.has(source.slice(start, mark).toLowerCase()))) return undefined;
  const end = endOf(source, mark + 1, isMail ? MAIL_HOST : URI_CHARACTERS);
  return end === undefined || (isMail && end < mark + 3) ? undefined : { start, end, isMail };
}

/** The URIs and mail addresses that stand in plain text. */
export function findAddresses(source: string): FoundUrl[] {
  const found: FoundUrl[] = [];
  let floor = 0;
  for (const { index } of source.matchAll(/[:@](?=\S)/g)) {
    const address = index >= floor && addressAround(source, index, floor);
    if (!address) continue;
    found.push(address);
    floor = address.end;
  }
  return found;
}

/** A target that is a bare mail address leads to `mailto:`. */
export function withMailScheme(address: string): string {
  const [found] = address.includes('@') ? findAddresses(address) : [];
  return found?.isMail && found.start === 0 && found.end === address.length ? `mailto:${address}` : address;
}
