/** For the types in which Mermaid shows an image's tag as text. One with `alt` is left, as those words stand for it. */
export function withImageTagsAsText(raw: string): string {
  return raw.replace(/<(?=img\s)(?![^<>]*\balt=)/gi, '#lt;');
}
