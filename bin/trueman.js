#!/usr/bin/env node
// CommonJS, since Node takes longer to start its module loader than trueman takes to convert a small manual.
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { Script } = require('node:vm');

const chunks = new Map();

/** Runs a chunk that scripts/bundle-command.ts wrote, from its bytecode if that was compiled for this Node. */
function runChunk(name) {
  const filename = join(__dirname, '../dist/command', name);
  const bytecode = `${filename}.${process.version}.bytecode`;
  const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
  const run = new Script(readFileSync(filename, 'utf8'), { filename, cachedData }).runInThisContext();
  const chunk = { exports: {} };
  run(chunk, requireAny, importAny, pathToFileURL(filename).href);
  return chunk.exports;
}

function requireAny(name) {
  if (!name.startsWith('./')) return require(name);
  if (!chunks.has(name)) chunks.set(name, runChunk(name));
  return chunks.get(name);
}

async function importAny(name) {
  return name.startsWith('./') ? requireAny(name) : import(name);
}

runChunk('main.js');
