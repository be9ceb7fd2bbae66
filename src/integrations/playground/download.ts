import type { Answer } from './answer.js';
import { ask } from './engine.js';
import { drawOptions } from './settings.js';

/** Pixels of the PNG for each pixel of the SVG. The least is that of `ascfix render`. */
const SCALES = { least: 2, most: 4 };
/** What a canvas can hold in the desktop browsers. */
const CANVAS = { side: 32_767, pixels: 100_000_000 };
/** A browser may still be reading the file after the click has returned. */
const KEPT_MS = 60_000;

/** A whole number, so that lines stay on whole pixels. It is 0 if even the plain size is too large. */
function scaleFor({ width, height }: HTMLImageElement): number {
  const wanted = Math.min(Math.max(Math.ceil(devicePixelRatio), SCALES.least), SCALES.most);
  const room = Math.min(CANVAS.side / Math.max(width, height), Math.sqrt(CANVAS.pixels / (width * height)));
  return Math.min(wanted, Math.floor(room));
}

function urlOf(file: Blob): string {
  const url = URL.createObjectURL(file);
  window.setTimeout(() => URL.revokeObjectURL(url), KEPT_MS);
  return url;
}

async function toPng(svg: Blob): Promise<Blob> {
  const image = new Image();
  image.src = urlOf(svg);
  await image.decode();
  const scale = scaleFor(image);
  const canvas = document.createElement('canvas');
  canvas.width = image.width * scale;
  canvas.height = image.height * scale;
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error(`At ${image.width} by ${image.height} pixels it is too large for a PNG; use SVG`);
  return png;
}

/** Draws the text with the page's settings, hands the file to the browser, and gives its name. */
export async function download(text: string, extension: 'svg' | 'png'): Promise<string> {
  const options = drawOptions();
  // A PNG cannot follow its reader's scheme, so it gets the one on the screen.
  if (extension === 'png' && options.theme === 'auto')
    options.theme = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  const { output, stem, diagnostics } = await new Promise<Answer>((resolve) =>
    ask({ tool: 'draw', text, options: { ...options, format: 'svg' } }, resolve),
  );
  if (!output) throw new Error(diagnostics[0]?.message ?? 'There is nothing to draw');
  const svg = new Blob([output], { type: 'image/svg+xml' });
  const link = document.createElement('a');
  link.href = urlOf(extension === 'png' ? await toPng(svg) : svg);
  link.download = `${stem}.${extension}`;
  link.click();
  return link.download;
}
