import type { TypeModule } from '../diagram-type.js';
import * as all from './all.js';

export type TypeFolder = keyof typeof all;

/** Has the compiler check that all of a module's functions mean the same model. */
type Consistent<Module> = Module extends { parse: (source: never) => infer Model }
  ? TypeModule<Model>
  : never;
const MODULES: { [Folder in TypeFolder]: Consistent<(typeof all)[Folder]> } = all;

export function loadModule(folder: TypeFolder): TypeModule {
  return MODULES[folder];
}
