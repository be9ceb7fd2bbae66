import type { RenderOptions } from '../../index.js';
import { THEME_NAMES } from '../../scene/themes.js';
import type { Question } from './answer.js';
import { byId, element, fill } from './dom.js';

export type Tool = Question['tool'];

export const form = byId<HTMLFormElement>('settings');

fill(
  byId('theme'),
  THEME_NAMES.map((name) => element('option', '', [name])),
);

export function readSettings(): URLSearchParams {
  return new URLSearchParams([...new FormData(form)] as [string, string][]);
}

/** A link may hold anything, so only values that a control offers are taken. */
export function applySettings(settings: URLSearchParams): void {
  form.querySelectorAll('input').forEach((input) => {
    const value = settings.get(input.name);
    if (input.type === 'checkbox') input.checked = value !== null;
    else if (input.type === 'number') input.value = value ?? input.value;
    else if (input.value === value) input.checked = true;
  });
  byId<HTMLSelectElement>('theme').value =
    THEME_NAMES.find((name) => name === settings.get('theme')) ?? 'auto';
}

/** Checks the radio button or the checkbox that a CSS attribute selector names. */
export function turnOn(attribute: string): void {
  form.querySelectorAll<HTMLInputElement>(`input[${attribute}]`).forEach((input) => (input.checked = true));
}

export function currentTool(): Tool {
  return readSettings().get('tool') === 'repair' ? 'repair' : 'draw';
}

/** One of `text`, `svg`, `diff` and `result`. */
export function currentView(): string {
  return readSettings().get(currentTool() === 'draw' ? 'drawing' : 'repair') ?? '';
}

export function drawOptions(): RenderOptions {
  const settings = readSettings();
  const columns = Number(settings.get('width'));
  const theme = THEME_NAMES.find((name) => name === settings.get('theme'));
  return { width: columns >= 1 ? columns : Infinity, theme };
}

export function questionAbout(text: string): Question {
  const settings = readSettings();
  if (currentTool() === 'repair') {
    const mode = settings.has('drawings') ? 'diagram' : 'safe';
    return {
      tool: 'repair',
      text,
      options: { mode, fences: settings.has('fences'), mermaid: settings.has('mermaid') },
    };
  }
  const format = currentView() === 'svg' ? 'svg' : settings.has('ascii') ? 'ascii' : 'text';
  return { tool: 'draw', text, options: { ...drawOptions(), format } };
}
