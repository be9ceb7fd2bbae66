// Synchronous code cannot await `import()`, and Node 20 cannot `require` an ES module. So where a module is slow to load
// and seldom needed, the bundles hold its stand-in from this folder. That loads the CommonJS file, or chunk, that
// scripts/bundle.js makes of the real module.
import chunks from '#chunks';

const loaded = new Map<string, unknown>();

export function loadChunk<Module>(name: string): Module {
  if (!loaded.has(name)) loaded.set(name, chunks[name]());
  return loaded.get(name) as Module;
}
