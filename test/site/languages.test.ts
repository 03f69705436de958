import { beforeAll, expect, test } from 'vitest';
import { finderOver } from '../../extractor/site/search/files.ts';
import { stretchesWith } from '../../extractor/site/search/words.ts';
import { Diagnostics } from '../../extractor/tree/diagnostics.ts';
import { manualFrom } from '../support/manuals.ts';

const TEXTS = {
  en: ['Boiling kettles whistle.', 'The house was cold.'],
  de: ['Die Häuser an der Straße haben Teekannen.', 'Wer will, was er darf, trinkt.'],
  zh: ['红色的杯子里有绿茶。', '先把水烧开，然后泡茶。红茶要用开水。'],
  ja: ['ティーポットにお湯を注ぎます。', 'かぎをかけて、緑茶を保存する。'],
  ko: ['주전자를 씻으세요.', '녹차는 맛있습니다.'],
  ru: ['Вода кипит в чайнике.', 'Чашки стоят на столе.'],
  ar: ['نغلي الماءَ في الإبريق.', 'الشَّاي الأخضر لذيذ.'],
};

let find: ReturnType<typeof finderOver>;

beforeAll(async () => {
  const manuals = Object.entries(TEXTS).map(([language, [one, two]]) =>
    manualFrom({
      'manual.yaml': `name: ${language}\nsite: { language: ${language} }\n`,
      'index.md': `# 1\n\n${one}\n`,
      'two.md': `# 2\n\n${two}\n`,
    }),
  );
  find = finderOver(await Promise.all(manuals), new Diagnostics());
});

test.each([
  ['boils', 'en 1'],
  ['Haus', 'de 1'],
  ['strasse teekanne', 'de 1'],
  ['will', 'de 2'],
  ['红茶', 'zh 2'],
  ['绿茶', 'zh 1'],
  ['杯', 'zh 1'],
  ['如何泡茶？', 'zh 2'],
  ['ポット', 'ja 1'],
  ['ﾎﾟｯﾄ', 'ja 1'],
  ['かぎ', 'ja 2'],
  ['緑茶の保存', 'ja 2'],
  ['주전자', 'ko 1'],
  ['чайника', 'ru 1'],
  ['ابريق', 'ar 1'],
  ['شاي أخضر', 'ar 2'],
])('on a site of many languages, %s finds %s first', async (query, wanted) => {
  const { hits, corrected } = await find(query);
  expect(`${hits[0]?.catalogue.scope.folder} ${hits[0]?.row[0]}`).toBe(wanted);
  expect(corrected).toBeUndefined();
});

test('characters that are in the text, but not side by side, are no match', async () => {
  expect((await find('绿色')).hits).toEqual([]);
});

test('an excerpt marks the word, and not its characters elsewhere', async () => {
  const text = '红色的红茶 ティーポット';
  const marked = stretchesWith(text, (await find('红茶 ポット')).stems, false);
  expect(marked.map((stretch) => text.slice(...stretch))).toEqual(['红茶', 'ポット']);
});
