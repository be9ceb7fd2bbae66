import type { Xml } from './xml.js';

const SCHEMES = ['http', 'https', 'mailto'];
const TARGETS = ['_self', '_blank', '_parent', '_top'];

/** The address, or nothing unless it is http, https, mailto or relative. */
function safeHref(given: string | undefined): string | undefined {
  const href = given?.trim();
  // Browsers drop controls from a URL, and read two leading slashes of either kind as another host.
  if (!href || /[\p{Cc}\\]|^\/\//u.test(href)) return undefined;
  const scheme = /^([^:/?#]*):/.exec(href)?.[1];
  return scheme === undefined || SCHEMES.includes(scheme.toLowerCase()) ? href : undefined;
}

/** Starts a link, unless its address is unsafe, and tells whether it did. */
export function openLink(xml: Xml, given: string | undefined, target: string | undefined): boolean {
  const href = safeHref(given);
  if (href === undefined) return false;
  xml.text('<a href="', href);
  if (target && TARGETS.includes(target)) xml.text('" target="', target).raw('" rel="noopener noreferrer');
  xml.raw('">');
  return true;
}
