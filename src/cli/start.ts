#!/usr/bin/env node
// Compiling the command would take longer than most runs of it, so it starts from the bytecode that the build wrote.
import { existsSync, readFileSync } from 'node:fs';
import nodeModule from 'node:module';
import { dirname, join } from 'node:path';
import { bytecodeFolder, compileChunk } from './bytecode.js';

interface Chunk {
  exports: object;
  require: (id: string) => unknown;
}

type ChunkBody = (exports: object, require: Chunk['require'], module: Chunk, filename: string) => void;

const MAIN = './main.cjs';
const folder = dirname(__filename);
const bytecode = bytecodeFolder(folder);
const chunks = new Map<string, Chunk>();

function load(id: string): unknown {
  if (!id.startsWith('./')) return module.require(id);
  let chunk = chunks.get(id);
  if (!chunk) {
    chunks.set(id, (chunk = { exports: {}, require: load }));
    const filename = join(folder, id);
    const script = compileChunk(filename, readFileSync(join(bytecode, `${id}.bin`)));
    (script.runInThisContext() as ChunkBody)(chunk.exports, load, chunk, filename);
  }
  return chunk.exports;
}

if (existsSync(bytecode)) load(MAIN);
else {
  // Built by another Node. From version 22.8 on, Node can keep bytecode itself.
  (nodeModule as { enableCompileCache?: () => unknown }).enableCompileCache?.();
  module.require(MAIN);
}
