// Needs Chromium on the PATH, so `.ci/browser` runs it and `npm test` does not.
import { execSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { getMimeType } from 'hono/utils/mime';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { render } from '../../src/index.js';
import { PACKAGE } from '../cli/harness.js';
import { GALLERY } from '../diagrams/examples.js';
import { BROKEN_FLOW, FLOW, RAGGED_BOX, serve, SOUND_BOX } from '../integrations/http-harness.js';

const QUIET = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-sync'];

let server;
let browser;
beforeAll(async () => {
  server = await serve();
  const executablePath = execSync('command -v chromium', { encoding: 'utf8' }).trim();
  browser = await chromium.launch({ executablePath, args: QUIET });
});
afterAll(() => browser?.close());

const soon = (read) => expect.poll(read, { timeout: 60_000 });

/** Fails its test on any error in the console, and on any request that is not for the page's own files. */
async function open(url = server.url, options = {}) {
  const page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'], ...options });
  const faults = [];
  page.on('pageerror', (error) => faults.push(error));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('request', (sent) => new URL(sent.url()).origin !== new URL(url).origin && faults.push(sent.url()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url);
  await page.waitForSelector('#output[aria-busy=false]');
  return page;
}

async function copied(page, button) {
  await page.waitForSelector('#output[aria-busy=false]');
  await page.getByRole('button', { name: button }).click();
  await soon(() => page.textContent('#notice')).toMatch(/copied/i);
  return page.evaluate(() => navigator.clipboard.readText());
}

test('draws as the library does, at the chosen width', async () => {
  const page = await open();
  await page.getByRole('textbox', { name: 'Mermaid' }).fill(FLOW);
  await page.getByLabel('Width').fill('14');
  await soon(() => page.textContent('#text')).toBe(render(FLOW, { width: 14 }));
  expect(await copied(page, 'Copy text')).toBe(render(FLOW, { width: 14 }));
});

test('an error leads to its line, and the last drawing stays', async () => {
  const page = await open();
  await page.fill('#source', BROKEN_FLOW);
  await page.getByRole('button', { name: /^Line 3:/ }).press('Enter');
  const caret = await page.evaluate(() => document.activeElement.selectionStart);
  expect(BROKEN_FLOW.slice(0, caret).split('\n')).toHaveLength(3);
  expect(await page.textContent('#gutter mark')).toBe('3');
  expect(await page.textContent('.stale #text')).toContain('New order');
});

test('the picture has a theme, and pans and zooms by mouse and keyboard', async () => {
  const page = await open();
  await page.fill('#source', FLOW);
  await page.getByRole('radio', { name: 'Text' }).press('ArrowRight');
  await page.getByLabel('Theme').selectOption('nord');
  expect(await copied(page, 'Copy SVG')).toBe(render(FLOW, { format: 'svg', theme: 'nord', width: 80 }));
  const box = () => page.locator('#picture').boundingBox();
  const fitted = await box();
  await page.mouse.move(fitted.x, fitted.y);
  await page.mouse.down();
  await page.mouse.move(fitted.x + 30, fitted.y);
  await page.mouse.up();
  await page.press('#viewport', 'ArrowLeft');
  expect((await box()).x).toBeCloseTo(fitted.x + 70, 0);
  await page.press('#viewport', '+');
  expect((await box()).width).toBeCloseTo(fitted.width * 1.25, 0);
  await page.press('#viewport', '0');
  expect(await box()).toEqual(fitted);
});

test('shows a repair as a diff, with markup as text, and shares it', async () => {
  const page = await open();
  await page.getByRole('radio', { name: 'Repair Markdown' }).check();
  await page.getByLabel('Fences').check();
  await page.fill('#source', `<b>&amp;</b>\n\n${RAGGED_BOX}`);
  await soon(() => page.locator('del, ins').allTextContents()).toEqual(['- │ Oven │', '+ │ Oven  │']);
  expect(await page.textContent('#text')).toContain('<b>&amp;</b>');

  const shared = await open(await copied(page, 'Copy link'));
  expect(await shared.getByLabel('Fences').isChecked()).toBe(true);
  expect(await copied(shared, 'Copy result')).toBe(`<b>&amp;</b>\n\n${SOUND_BOX}`);
});

test('repairs Mermaid, and lists a diagram that it cannot', async () => {
  const page = await open();
  await page.getByRole('radio', { name: 'Repair Markdown' }).check();
  await page.fill(
    '#source',
    '~~~mermaid\ngraph LR\na[Rye (dark)]\n~~~\n\n~~~mermaid\ngraph LR\na -->\n~~~\n',
  );
  await soon(() => page.locator('del, ins').allTextContents()).toEqual([
    '- a[Rye (dark)]',
    '+ a["Rye (dark)"]',
  ]);
  expect(await page.textContent('#summary')).toBe('1 error, 1 repair');
});

test('a damaged link says so, and a narrow screen needs no sideways scroll', async () => {
  const page = await open(`${server.url}/#source=abcd`, { viewport: { width: 320, height: 640 } });
  expect(await page.textContent('#notice')).toContain('damaged');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

const button = (page, name) => page.getByRole('button', { name });
const pick = (page, label) => page.getByLabel('Examples').selectOption({ label });

test('the picker draws each diagram of the gallery', async () => {
  const page = await open();
  const names = await page.locator('optgroup[label=Diagrams] option').allTextContents();
  expect(new Set(names).size).toBe(GALLERY.length);
  for (const [index, { source }] of GALLERY.entries()) {
    await pick(page, names[index]);
    await page.waitForSelector('#output[aria-busy=false]');
    expect(await page.inputValue('#source')).toBe(`${source}\n`);
    expect(await page.textContent('#text')).toBe(render(source, { width: 80 }));
    expect(await page.textContent('#summary'), names[index]).toBe('No problems');
  }
  expect(await page.locator('optgroup[label="Your texts"]').count()).toBe(0);
});

test('the picker keeps each text that it replaces, in either tool', async () => {
  const page = await open();
  await page.fill('#source', FLOW);
  await page.getByLabel('Examples').press('ArrowDown');
  expect(await page.textContent('#notice')).toContain('Your text 1');
  await page.getByLabel('Examples').press('ArrowDown');
  expect(await page.inputValue('#source')).toBe(`${GALLERY[1].source}\n`);
  await page.fill('#source', 'pie');
  await page.getByRole('radio', { name: 'Repair Markdown' }).check();
  await page.fill('#source', '* <b>oat');
  await pick(page, 'An unclosed fence');
  await soon(() => page.textContent('#summary')).toBe('1 repair');

  await pick(page, 'Your text 1: flowchart LR');
  expect(await page.getByRole('textbox', { name: 'Mermaid' }).inputValue()).toBe(FLOW);
  await pick(page, 'Your text 2: * <b>oat');
  expect(await page.getByRole('textbox', { name: 'Markdown' }).inputValue()).toBe('* <b>oat');
  await pick(page, 'Your text 3: pie');
  expect(await page.inputValue('#source')).toBe('pie');
});

test('a repair of Mermaid is shown, applied on request, and undone, by keyboard', async () => {
  const page = await open(server.url, { viewport: { width: 320, height: 640 } });
  const broken = 'graph LR\n  // rye\n  a --> b\n';
  await page.fill('#source', broken);
  await soon(() => page.locator('del, ins').allTextContents()).toEqual(['-   // rye', '+   %% rye']);
  expect(await page.textContent('#summary')).toBe('1 error; a repair is offered below');
  expect(await page.inputValue('#source')).toBe(broken);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);

  await button(page, 'Apply repair').press('Enter');
  await soon(() => page.textContent('#summary')).toBe('No problems');
  expect(await page.inputValue('#source')).toBe(broken.replace('//', '%%'));
  expect(await page.textContent(':focus')).toBe('Undo repair');
  await page.keyboard.press('Enter');
  expect(await page.inputValue('#source')).toBe(broken);

  await page.fill('#source', BROKEN_FLOW);
  await soon(() => page.textContent('#summary')).toBe('1 error');
  expect(await page.isVisible('#offer')).toBe(false);
  expect(await button(page, 'Download PNG').isDisabled()).toBe(true);
});

test('an offer for an older text is not applied', async () => {
  const page = await open();
  await page.fill('#source', 'graph LR\n  // rye\n');
  await button(page, 'Apply repair').waitFor();
  await page.locator('#source').evaluate((source) => {
    source.value = 'pie';
    source.dispatchEvent(new Event('input', { bubbles: true }));
    document.getElementById('apply').click();
  });
  expect(await page.inputValue('#source')).toBe('pie');
});

/** Serves the built folder below a path, and sends no policy. */
async function staticHost() {
  const folder = join(PACKAGE, 'dist/playground');
  const names = new Map(readdirSync(folder).map((name) => [`/tools/${name}`, name]));
  const host = createServer(({ url }, response) => {
    const name = names.get(url);
    if (!name) response.writeHead(404).end();
    else response.writeHead(200, { 'Content-Type': getMimeType(name) }).end(readFileSync(join(folder, name)));
  });
  await once(host.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void host.close());
  return `http://127.0.0.1:${host.address().port}/tools/index.html`;
}

async function downloaded(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

/** A PNG's size, and the colour of its first pixel. */
const looksOf = (page, { bytes }) =>
  page.evaluate(
    async (data) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(data)]));
      const context = new OffscreenCanvas(1, 1).getContext('2d');
      context.drawImage(image, 0, 0);
      return { size: [image.width, image.height], corner: [...context.getImageData(0, 0, 1, 1).data] };
    },
    [...bytes],
  );

const sizeOf = (svg, scale) =>
  / width="(\d+)" height="(\d+)"/
    .exec(svg)
    .slice(1)
    .map((side) => side * scale);

test.each([
  ['ascfix serve', () => server.url],
  ['a host of static files', staticHost],
])('SVG and PNG download in the chosen theme from %s', async (_, address) => {
  const page = await open(await address());
  await page.fill('#source', FLOW);
  await page.getByRole('radio', { name: 'SVG' }).check();
  await page.getByLabel('Theme').selectOption('nord');
  const expected = render(FLOW, { format: 'svg', theme: 'nord', width: 80 });
  const svg = await downloaded(page, 'Download SVG');
  expect([svg.name, String(svg.bytes)]).toEqual(['flowchart.svg', expected]);
  const png = await downloaded(page, 'Download PNG');
  expect(png.name).toBe('flowchart.png');
  expect(await looksOf(page, png)).toEqual({ size: sizeOf(expected, 2), corner: [0x2e, 0x34, 0x40, 255] });
});

test("from the text view too, a PNG follows the screen's scheme and density", async () => {
  const page = await open(server.url, { colorScheme: 'dark', deviceScaleFactor: 3 });
  await page.fill('#source', FLOW);
  expect(await looksOf(page, await downloaded(page, 'Download PNG'))).toEqual({
    size: sizeOf(render(FLOW, { format: 'svg', width: 80 }), 3),
    corner: [0x16, 0x18, 0x1d, 255],
  });
});

test('a long picture gets a smaller PNG, and a longer one is refused', async () => {
  const page = await open();
  const talk = (count) => `sequenceDiagram\n${'a->>b: one<br>two<br>three<br>four<br>five\n'.repeat(count)}`;
  await page.fill('#source', talk(200));
  const { size } = await looksOf(page, await downloaded(page, 'Download PNG'));
  expect(size).toEqual(sizeOf(render(talk(200), { format: 'svg', width: 80 }), 1));
  await page.fill('#source', talk(450));
  await button(page, 'Download PNG').click();
  await soon(() => page.textContent('#notice')).toContain('too large for a PNG');
});
