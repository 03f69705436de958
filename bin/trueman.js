#!/usr/bin/env node
// CommonJS, since Node takes longer to start its module loader than trueman takes to convert a small manual.
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { Script } = require('node:vm');

/** V8 complains of a flag that it does not know, and later versions are free to drop any. */
const NEWEST_V8_TRIED = 13;
const SHORT_COMMANDS = ['convert', 'test', 'lint', 'diff'];
const isTuned = SHORT_COMMANDS.includes(process.argv[2]) && Number.parseInt(process.versions.v8, 10) <= NEWEST_V8_TRIED;
const setFlag = isTuned ? require('node:v8').setFlagsFromString : () => {};
let loading = 0;

/**
 * Inlining keeps the compiler busy for longer than a short command takes. It is on only while code is loaded, since V8
 * refuses bytecode that was made under other flags. Few flags are as safe to change: those of the regular expression
 * engine can crash a running process.
 */
function withInlining(load) {
  if (loading++ === 0) setFlag('--turbo-inlining');
  try {
    return load();
  } finally {
    if (--loading === 0) setFlag('--no-turbo-inlining');
  }
}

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

const chunks = new Map();

function exportsOf(name) {
  const exports = chunks.get(name) ?? withInlining(() => runChunk(name));
  chunks.set(name, exports);
  return exports;
}

/** Stands for a chunk's exports, and runs the chunk when one of them is first asked for. */
function deferred(name) {
  const fill = (_, key) => {
    Object.defineProperties(standIn, Object.getOwnPropertyDescriptors(exportsOf(name)));
    return exportsOf(name)[key];
  };
  const standIn = Object.create(new Proxy({}, { get: fill }));
  return standIn;
}

function requireAny(name) {
  return name.startsWith('./') ? deferred(name) : require(name);
}

async function importAny(name) {
  return name.startsWith('./') ? exportsOf(name) : import(name);
}

exportsOf('./main.js');
