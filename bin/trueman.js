#!/usr/bin/env node
// CommonJS, since Node takes longer to start its module loader than trueman takes to convert a small manual.
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

/** The bundle that converts Texinfo, with the bytecode that was compiled for it if that is this Node's. */
function loadTexinfoBundle() {
  const filename = join(__dirname, '../dist/texinfo.js');
  const bytecode = `${filename}.${process.version}.bytecode`;
  const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
  return new Script(readFileSync(filename, 'utf8'), { filename, cachedData }).runInThisContext()(require, filename);
}

async function main(args) {
  const namesTexinfo = args[0] === 'convert' && args.some((argument) => /\.(?:texi|texinfo|txi)$/i.test(argument));
  if (!namesTexinfo || !(await loadTexinfoBundle().run())) await import('../dist/cli.js');
}

main(process.argv.slice(2));
