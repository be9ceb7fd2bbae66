import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Diagnostic } from '../../support/diagnostic.js';
import { causeOf } from '../failure.js';
import { STDIN } from '../files/read.js';
import type { Target } from '../files/target.js';
import { sourceReaderFor } from '../fix/marker-sources.js';
import { type CacheFile, digestOf, locateCache, readCache, writeCache } from './cache-file.js';

/** What the rules found in one text. */
export interface Verdict {
  changed: boolean;
  diagnostics: Diagnostic[];
  hasRaggedDrawing?: boolean;
}

interface Entry {
  /** The digest of the file and of its options. */
  key: string;
  /** The files that its markers name, each with the digest of what reading it gave. */
  sources: [path: string, digest: string][];
  verdict: Verdict;
}

/** The place of one file in the cache. */
export interface Slot {
  /** Undefined unless the file, its options and its markers' sources are as they were. */
  verdict: Verdict | undefined;
  /** Reads a marker's source, and notes that the verdict depends on it. */
  readFile: (path: string) => string;
  keep: (verdict: Verdict) => void;
}

const failureDigest = (error: unknown): string => digestOf('error', causeOf(error));

/** The last verdict on each file, by its path. */
export class Cache {
  private readonly file: CacheFile;
  private readonly entries: Map<string, Entry>;
  private isChanged = false;

  constructor(location: string | undefined) {
    this.file = locateCache(location);
    this.entries = new Map(readCache(this.file) as [string, Entry][] | undefined);
  }

  /** `options` is all else that the verdict depends on. Stdin has no slot. */
  slotFor(target: Target, bytes: Uint8Array, options: unknown): Slot | undefined {
    if (target.path === STDIN) return undefined;
    const path = resolve(target.name);
    const key = digestOf(JSON.stringify(options), bytes);
    const sources = new Map<string, string>();
    const readFile = (source: string): string => {
      try {
        const text = sourceReaderFor(target)(source);
        sources.set(source, digestOf('text', text));
        return text;
      } catch (error) {
        sources.set(source, failureDigest(error));
        throw error;
      }
    };
    const isAsBefore = ([source, digest]: [string, string]): boolean => {
      try {
        return digestOf('text', sourceReaderFor(target)(source)) === digest;
      } catch (error) {
        return failureDigest(error) === digest;
      }
    };
    const keep = (verdict: Verdict): void => {
      this.entries.set(path, { key, sources: [...sources], verdict });
      this.isChanged = true;
    };
    const entry = this.entries.get(path);
    const isFresh = entry?.key === key && entry.sources.every(isAsBefore);
    return { verdict: isFresh ? entry.verdict : undefined, readFile, keep };
  }

  /** Gives the reason if that fails, which changes no result. */
  save(): string | undefined {
    if (!this.isChanged) return undefined;
    try {
      const kept = [...this.entries].filter(([path]) => existsSync(path));
      writeCache(this.file, kept);
      return undefined;
    } catch (error) {
      return `${this.file.path}: the cache was not written: ${causeOf(error)}`;
    }
  }
}
