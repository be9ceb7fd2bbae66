import type { GraphNode } from '../../../layout/layered/graph.js';
import type { Outline } from '../../../scene/scene.js';
import type { ArchitectureNode } from '../model.js';

/** Mermaid's own icons. Any other is written out under the title. */
const OUTLINES = new Map<string, Outline>([
  ['server', 'rectangle'],
  ['database', 'cylinder'],
  ['disk', 'subroutine'],
  ['cloud', 'rounded'],
  ['internet', 'stadium'],
]);

/** The box of a service, or the dot of a junction. */
export function contentOf({ kind, id, parent, label, icon, iconText }: ArchitectureNode): GraphNode {
  if (kind === 'junction') return { id, parent, label: [], outline: 'start' };
  const outline = OUTLINES.get(icon ?? 'server');
  const iconName = outline || !icon ? [] : [`(${icon.slice(icon.indexOf(':') + 1)})`];
  return {
    id,
    parent,
    label: [...iconText, ...label, ...iconName],
    outline: outline ?? 'rectangle',
    form: icon === 'cloud' ? 'cloud' : undefined,
  };
}
