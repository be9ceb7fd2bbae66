import type { Element } from 'hast';
import type { VFile } from 'vfile';
import { element } from './hast.js';

/** Its MDX loader tells every plugin which of its two bundles is being built. */
export function isDocusaurus(file: VFile): boolean {
  return 'compilerName' in file.data;
}

/** A drawing in the form that outlasts Docusaurus's components and minifier. */
export function forDocusaurus(drawing: Element): Element {
  if (drawing.tagName === 'pre') return asDiv(drawing);
  // The minifier rewrites a style sheet in the HTML alone. React would then render the whole page again.
  for (const child of drawing.children)
    if (child.type === 'element' && child.tagName === 'style')
      child.properties.suppressHydrationWarning = true;
  return drawing;
}

/** Docusaurus drops each `<pre>` with its attributes, and makes a code block of any `<code>` in it. */
function asDiv({ properties, children }: Element): Element {
  const hasCode = children.some(({ type }) => type === 'element');
  if (!hasCode) return element('div', { ...properties, style: 'white-space:pre' }, ...children);
  // The code block takes its line height from this variable.
  const style = String(properties.style).replace('line-height', '--ifm-pre-line-height');
  return element('div', { ...properties, style }, element('pre', {}, ...children));
}
