import { Resvg } from '@resvg/resvg-js';
import { expect, test, vi } from 'vitest';
import { render } from '../../src/api/render.js';
import { PngError, renderPng } from '../../src/integrations/png.js';

/** No words, so that it needs no font. */
const WORDLESS = 'stateDiagram\n [*] --> [*]';

let copies = 0;

/** A copy of its own, since the module remembers which characters the fonts have. */
const fontsModule = () => import(/* @vite-ignore */ `../../src/integrations/png-fonts.ts?copy=${copies++}`);

test('a PNG has the size of the SVG times the scale', async () => {
  const { width, height } = new Resvg(render(WORDLESS, { format: 'svg' }));
  const png = Buffer.from(await renderPng(WORDLESS, { scale: 3 }));
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
    'PNG',
    3 * width,
    3 * height,
  ]);
});

test("a viewer without CSS variables gets the theme's colours", () => {
  const corner = (options) => [
    ...new Resvg(render(WORDLESS, { format: 'svg', ...options })).render().pixels.subarray(0, 4),
  ];
  expect(corner({ theme: 'nord' })).toEqual([0x2e, 0x34, 0x40, 255]);
  expect(corner({ theme: 'auto' })).toEqual([255, 255, 255, 255]);
  expect(corner({ transparent: true })[3]).toBe(0);
});

test('a size out of bounds is refused', async () => {
  await expect(renderPng(WORDLESS, { scale: 5000 })).rejects.toThrow(PngError);
  await expect(renderPng(WORDLESS, { scale: 0.0001 })).rejects.toThrow(PngError);
  await expect(renderPng(WORDLESS, { scale: NaN })).rejects.toThrow(TypeError);
});

test.each([
  ['Tea', /"T", "e", "a".*fonts-liberation/],
  ['茶', /"茶".*fonts-noto-cjk/],
])('without a font, %s is an error', async (label, message) => {
  const { withDrawableText } = await fontsModule();
  const outline = (svg) => new Resvg(svg, { font: { loadSystemFonts: false }, logLevel: 'off' }).toString();
  expect(() => withDrawableText(render(`graph LR\n a[${label}]`, { format: 'svg' }), outline)).toThrow(
    message,
  );
});

test('an emoji that cannot be drawn does not take its label with it', async () => {
  const { withDrawableText } = await fontsModule();
  const outline = (svg) =>
    svg.replace(/<text id="(\w+)"[^>]*>([^<]*)<\/text>/g, (_, id, text) =>
      text === '1' ? `<g id="${id}"><path d="M1 1"/></g>` : '',
    );
  const onWarning = vi.fn();
  expect(withDrawableText(render('graph LR\n a["1 ✅"]', { format: 'svg' }), outline, onWarning)).toContain(
    '>1 □</text>',
  );
  expect(onWarning).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ rule: 'png-font' }));
});
