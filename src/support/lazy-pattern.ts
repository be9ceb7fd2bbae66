/**
 * A regular expression that is built on first use. V8 looks up each `\p{…}` of a literal as its file loads, which would
 * be a fifth of the command's start.
 */
export function lazyPattern(source: string, flags = 'u'): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, flags));
}
