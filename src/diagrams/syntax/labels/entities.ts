// Import this from `#entities`, so that the bundles load the table on first use.
import { characterEntities } from 'character-entities';

export function namedEntity(name: string): string | undefined {
  return Object.hasOwn(characterEntities, name) ? characterEntities[name] : undefined;
}
