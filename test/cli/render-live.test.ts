import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { render } from '../../src/api/render.js';
import { LiveView } from '../../src/cli/render/live.js';
import { TextStream } from '../../src/cli/render/text-stream.js';
import { rowsAfter, talk } from './screen.js';

describe('the live drawing', () => {
  beforeEach(() => {
    for (const name of ['TERM', 'XTERM_VERSION']) vi.stubEnv(name, undefined);
  });
  afterEach(() => void vi.unstubAllEnvs());

  function start(columns, rows) {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
    onTestFinished(() => void vi.useRealTimers());
    const terminal = { columns, rows, on: vi.fn(), off: vi.fn() };
    const writes = [];
    const stream = new TextStream('<stdin>', () => ({
      format: 'text',
      width: terminal.columns,
      color: true,
    }));
    const view = new LiveView(terminal, stream, async (text) => void writes.push(text));
    const nextFrame = async () => {
      vi.advanceTimersByTime(100);
      await view.push('');
    };
    const type = async (text) => {
      for (const piece of text.match(/[^]{1,7}/g)) await view.push(piece).then(nextFrame);
    };
    const resize = (width) => {
      writes.push((terminal.columns = width));
      terminal.on.mock.calls[0][1]();
      return nextFrame();
    };
    const end = async () => {
      await view.end();
      vi.useRealTimers();
      return rowsAfter(writes, columns, rows);
    };
    return { view, writes, type, resize, nextFrame, end };
  }

  test.each([
    ['small', talk(2), 60, 24],
    ['taller than the screen', talk(12), 60, 8],
    ['wider than the screen', talk(3).replaceAll('B:', 'B: 茶').concat('  C->>D: x\n  E->>F: y\n'), 15, 10],
  ])('of a diagram that is %s leaves just the final text', async (_, source, columns, rows) => {
    const drawing = render(source, { width: columns });
    for (const [input, output] of [
      [source, drawing],
      [`One\nTwo\n\`\`\`mermaid\n${source}\`\`\`\nThree`, `One\nTwo\n${drawing}\nThree`],
    ]) {
      const { type, end, writes } = start(columns, rows);
      await type(input);
      expect(writes.filter((write) => write.includes('?2026h')).length).toBeGreaterThan(1);
      expect(await end()).toBe(await rowsAfter([output], columns, rows));
    }
  });

  test('shows the part that has arrived, with its prefix, in whole frames that blank nothing first', async () => {
    const { type, writes, view } = start(60, 24);
    await type(`Text\n\n\`\`\`mermaid\n${talk(2)}  A-`.replace(/^/gm, '> '));
    await view.close('').then(() => writes.pop());
    vi.useRealTimers();
    expect(await rowsAfter(writes, 60, 24)).toBe(
      `Text\n\n${render(talk(2))}`.replace(/^/gm, '> ').replace(/ +$/gm, ''),
    );
    for (const frame of writes.filter((write) => write.includes('┌'))) {
      expect([frame.slice(0, 8), frame.slice(-8)]).toEqual(['\x1b[?2026h', '\x1b[?2026l']);
      expect(frame.indexOf('\x1b[J')).toBeGreaterThan(frame.lastIndexOf('\n'));
    }
  });

  test('draws half a line only when the input stalls', async () => {
    const { type, writes, nextFrame, end } = start(60, 24);
    await type(`${talk(1)}  A->>Ov`);
    await type('en: hot');
    expect(writes.join()).not.toContain('Ov');
    for (let frame = 0; frame < 5; frame++) await nextFrame();
    expect(writes.join()).toContain('Oven');
    await end();
  });

  test('draws one frame for many pieces', async () => {
    const { view, writes, nextFrame, end } = start(60, 24);
    for (const character of talk(3)) await view.push(character);
    await nextFrame();
    expect(writes).toHaveLength(1);
    await end();
  });

  test.each(['', '```mermaid\n'])('gives way to the source of a broken diagram: %j', async (opener) => {
    const { type, end } = start(60, 24);
    const input = `${opener}${talk(2).replaceAll('  ', '\t')}]]`;
    await type(input);
    expect(await end()).toBe(await rowsAfter([input], 60, 24));
  });

  test.each([30, 90])('follows a resize to %i columns', async (width) => {
    const { type, resize, end } = start(60, 40);
    const source = talk(2, 'Knead the dough until it is smooth and soft');
    await type(`One\n\`\`\`mermaid\n${source}`);
    await resize(width);
    await type('```\nTwo');
    expect(await end()).toBe(`One\n${render(source, { width })}\nTwo`);
  });

  test('is left out on a dumb terminal', async () => {
    vi.stubEnv('TERM', 'dumb');
    const { type, writes, end } = start(60, 24);
    await type(talk(2));
    await end();
    expect(writes).toEqual([`${render(talk(2), { width: 60, color: true })}\n`]);
  });
});
