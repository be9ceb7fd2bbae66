import type { Diagnostic } from '../../support/diagnostic.js';
import { byId, element, fill } from './dom.js';

const MOST_LISTED = 200;

export const source = byId<HTMLTextAreaElement>('source');
const gutter = byId('gutter');

source.addEventListener('scroll', () => (gutter.scrollTop = source.scrollTop));

export function numberLines(markedLine = 0): void {
  const numbers = source.value.split('\n').map((_, index) => `${index + 1}\n`);
  const joined = (start: number, end?: number): string => numbers.slice(start, end).join('');
  if (markedLine === 0) fill(gutter, [joined(0)]);
  else
    fill(gutter, [
      joined(0, markedLine - 1),
      element('mark', '', [`${markedLine}`]),
      '\n',
      joined(markedLine),
    ]);
  gutter.scrollTop = source.scrollTop;
}

function goTo({ line, column }: Diagnostic): void {
  const above = source.value.split('\n', line - 1);
  const offset = above.reduce((sum, text) => sum + text.length + 1, column - 1);
  source.focus();
  source.setSelectionRange(offset, offset + 1);
  source.scrollTop = (line - 3) * parseFloat(getComputedStyle(source).lineHeight);
}

function listItem(diagnostic: Diagnostic): HTMLElement {
  const { line, column, message, severity, fixable } = diagnostic;
  const place = element('b', '', [`Line ${line}:${column}`]);
  const button = element('button', fixable ? '' : severity, [place, ` ${message}`]);
  button.setAttribute('type', 'button');
  button.addEventListener('click', () => goTo(diagnostic));
  return element('li', '', [button]);
}

export function showDiagnostics(diagnostics: readonly Diagnostic[], isRepairOffered: boolean): void {
  const repairs = diagnostics.filter(({ fixable }) => fixable);
  const errors = diagnostics.filter(({ fixable, severity }) => !fixable && severity === 'error');
  const warnings = diagnostics.filter(({ severity }) => severity === 'warning');
  const counts = Object.entries({ error: errors, warning: warnings, repair: repairs })
    .filter(([, { length }]) => length > 0)
    .map(([noun, { length }]) => `${length} ${noun}${length === 1 ? '' : 's'}`);
  const cut = diagnostics.length > MOST_LISTED ? `; the first ${MOST_LISTED} are listed` : '';
  const offered = isRepairOffered ? '; a repair is offered below' : '';
  byId('summary').textContent = (counts.join(', ') || 'No problems') + cut + offered;
  byId('summary').classList.toggle('error', errors.length > 0);
  fill(byId('findings'), [...errors, ...warnings, ...repairs].slice(0, MOST_LISTED).map(listItem));
  source.ariaInvalid = String(errors.length > 0);
  numberLines(errors[0]?.line);
}
