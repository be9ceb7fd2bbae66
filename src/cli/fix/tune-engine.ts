/** With fewer files, the run is over before the engine optimises much. */
const MANY_FILES = 20;

/**
 * Node 20 has no middle tier of compiler, and optimises so eagerly that the few hot functions queue behind hundreds of
 * others. A higher threshold, and smaller jobs for the compiler, take a quarter off a run over many files. Later versions
 * have that tier, and lack the first flag.
 */
export async function tuneEngineFor(fileCount: number): Promise<void> {
  if (fileCount < MANY_FILES || !process.version.startsWith('v20.')) return;
  (await import('node:v8')).setFlagsFromString('--interrupt-budget=400000 --no-turbo-inlining');
}

/** Where memory is plenty, the heap may grow fourfold before its garbage is collected. That is too much of a large one. */
export async function collectGarbageEarly(): Promise<void> {
  (await import('node:v8')).setFlagsFromString('--heap-growing-percent=10');
}
