const fence = (info: string, ...lines: string[]) => [`\`\`\`${info}`, ...lines, '```', ''].join('\n');

/** A project with a small manual, one example for each thing that "Try it" must do, and a secret. */
export const PANTRY = {
  'package.json': '{}',
  '.env': 'TOKEN=hunter2\n',
  'shelf/jam': 'plum\n',
  'manual.yaml': 'name: pantry\nsource: pantry.md\nchecks:\n  setup: shelf=top\n  visible: [shelf]\n',
  'examples.yaml': '- contains: list.txt\n  files: { list.txt: "oats\\n" }\n  env: { UNIT: kg }\n',
  'pantry.md': [
    '# Pantry\n\n## Names\n',
    fence('console', '$ file=jam.tar.gz', '$ echo "${file%.*}!"', 'jam.tar!'),
    fence('console continue', '$ echo "$file" "$shelf" "$UNIT" $(cat list.txt)', 'jam.tar.gz top kg oats'),
    '## Keys\n',
    fence('inputrc', '"\\C-xj": "jam"', '# Terminal:', '# $ echo ▮', '# [press C-x j]', '# $ echo jam▮'),
    '## Without a button\n',
    fence('console needs=no-such-program', '$ no-such-program', 'yes'),
    fence('console', '$ wc -l < "$PROJECT/.env"', '1'),
    fence('console', '$ cat package.json', '{} (no-eol)'),
    fence('console since=99', '$ echo later', 'later'),
    fence('console skip', '$ echo skipped', 'skipped'),
  ].join('\n'),
  'checks/more.md': `## A failure keeps its status\n\n${fence('console page=Pantry', '$ false', '[1]', '$ echo "status $?"', 'status 1')}`,
};
