import { byId, element } from './dom.js';
import { BROKEN_MARKDOWN, BROKEN_MERMAID, diagramExamples, type Example, FIRST_TEXTS } from './examples.js';
import type { Tool } from './settings.js';

const MOST_QUOTED = 30;

export const picker = byId<HTMLSelectElement>('examples');
/** In the order of their making. An option's value is its index here. */
const entries: Example[] = [];

function option(entry: Example): HTMLOptionElement {
  return new Option(entry.name, String(entries.push(entry) - 1));
}

function group(label: string, examples: readonly Example[]): HTMLElement {
  return Object.assign(element('optgroup', '', examples.map(option)), { label });
}

const kept = group('Your texts', []);
picker.append(
  group('Diagrams', diagramExamples()),
  group('Broken Mermaid', BROKEN_MERMAID),
  group('Broken Markdown', BROKEN_MARKDOWN),
);

function indexOf(tool: Tool, text: string): number {
  return entries.findIndex((entry) => entry.tool === tool && entry.text === text);
}

export function picked(): Example {
  return entries[Number(picker.value)];
}

/** Shows the entry that holds this text, or else the prompt, so that an edited example can be picked again. */
export function showInPicker(tool: Tool, text: string): void {
  const index = indexOf(tool, text);
  picker.value = index < 0 ? '' : String(index);
}

/** Gives a text that is about to be replaced an entry of its own, unless it has one. Says where it went. */
export function keep(tool: Tool, text: string): string {
  if (text.trim() === '' || text === FIRST_TEXTS[tool] || indexOf(tool, text) >= 0) return '';
  const label = `Your text ${kept.childElementCount + 1}`;
  const start = [...text.trim().split('\n', 1)[0]].slice(0, MOST_QUOTED).join('');
  kept.append(option({ name: `${label}: ${start}`, tool, text }));
  picker.firstElementChild?.after(kept);
  return `What you had is kept under Examples, as “${label}”`;
}
