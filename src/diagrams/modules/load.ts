import type { TypeModule } from '../diagram-type.js';
import * as all from './all.js';

type ExportName = keyof typeof all;
type Dashed<Name> = Name extends `${infer First}_${infer Rest}` ? `${First}-${Dashed<Rest>}` : Name;

export type TypeFolder = Dashed<ExportName>;

/** Has the compiler check that all of a module's functions mean the same model. */
type Consistent<Module> = Module extends { parse: (source: never) => infer Model }
  ? TypeModule<Model>
  : never;
const MODULES: { [Name in ExportName]: Consistent<(typeof all)[Name]> } = all;

export function loadModule(folder: TypeFolder): TypeModule {
  return MODULES[folder.replaceAll('-', '_') as ExportName];
}
