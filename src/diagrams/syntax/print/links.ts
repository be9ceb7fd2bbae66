import { lazyPattern } from '../../../support/lazy-pattern.js';
import { printable } from '../../../support/printable.js';
import type { Link } from '../graph.js';
import { escapeLine, phrase } from './text.js';

const TARGET = /^_(?:self|blank|parent|top)$/;
const CALLBACK = /^([A-Za-z_$][\w$.]*)\s*(\([^()\n%]*\))?$/;
const UNSAFE_IN_URL = lazyPattern(String.raw`["\x60<\s\p{Cc}\p{Bidi_Control}]|%(?=%)`, 'gu');

/** The `click` statements of a flowchart or a class diagram. */
export function clickLines(name: string, { href, target = '', callback, tooltip }: Link = {}): string[] {
  const tip = tooltip && quotedTooltip(tooltip);
  const [, called, parameters = '()'] = CALLBACK.exec(printable(callback ?? '')) ?? [];
  return [
    href ? phrase('click', name, 'href', quotedUrl(href), tip, TARGET.test(target) && target) : '',
    called ? phrase('click', name, 'call', called + parameters, tip) : '',
  ].filter(Boolean);
}

export function quotedUrl(href: string): string {
  return `"${href.replace(UNSAFE_IN_URL(), encodeURIComponent)}"`;
}

export function quotedTooltip(tooltip: string): string {
  return `"${escapeLine(printable(tooltip))}"`;
}
