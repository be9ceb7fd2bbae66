/** Arithmetic on `#rrggbb` colours. */

export function channels(color: string): number[] {
  const value = parseInt(color.slice(1), 16);
  return [value >> 16, (value >> 8) & 0xff, value & 0xff];
}

/** From 0 for black to 1 for white. */
export function brightness(color: string): number {
  const [red, green, blue] = channels(color);
  return (0.299 * red + 0.587 * green + 0.114 * blue) / 255;
}

export function readableOn(fill: string, wanted?: string): string {
  if (wanted && Math.abs(brightness(wanted) - brightness(fill)) > 0.3) return wanted;
  return brightness(fill) > 0.55 ? '#000000' : '#ffffff';
}

/** As CSS's `color-mix(in srgb, over percent%, under)`. */
export function mix(over: string, percent: number, under: string): string {
  const base = channels(under);
  const mixed = channels(over).map((value, index) => base[index] + ((value - base[index]) * percent) / 100);
  return `#${mixed.map((value) => Math.round(value).toString(16).padStart(2, '0')).join('')}`;
}

/** The colour, unless it is so near black or white that a light or a dark background would swallow it. */
export function showsOnAnyTheme(color: string | undefined): string | undefined {
  if (!color) return undefined;
  const isDark = Math.max(...channels(color)) < 0x70;
  return isDark || brightness(color) > 0.88 ? undefined : color;
}
