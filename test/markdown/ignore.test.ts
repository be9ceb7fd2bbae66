import { describe, it } from 'vitest';
import { expectLeft, expectRepair } from './expectations.js';

const BLOCKS = ['* a\n', '|a|\n|-|\n', '```js\na\n````\n', '```\n┌─────┐\n│ a  │\n│ b   │\n└─────┘\n```\n'];

describe('ignore markers', () => {
  it.each([
    ['ascfix:ignore', '/ascfix:ignore'],
    ['ascfix-ignore-start', 'ascfix-ignore-end'],
    ['ascii-guard-ignore', 'ascii-guard-ignore-end'],
    ['prettier-ignore-start', 'prettier-ignore-end'],
  ])('protect the region from %s', (start, end) => {
    const region = `<!-- ${start} -->\n${BLOCKS.join('\n')}<!--${end}-->\n`;
    expectRepair(`${region}* b\n`, `${region}- b\n`);
    const mdx = `{/* ${start} */}\n${BLOCKS.join('\n')}{/* ${end} */}\n`;
    expectRepair(`${mdx}* b\n`, `${mdx}- b\n`, { syntax: 'mdx' });
  });

  it.each(['ascfix:ignore-next', 'ascii-guard-ignore-next', 'prettier-ignore'])(
    'protect the block after %s',
    (word) => {
      for (const block of BLOCKS) {
        const kept = `<!-- ${word} -->\n\n${block}\ntext\n\n`;
        expectRepair(`${kept}* b\n`, `${kept}- b\n`);
      }
    },
  );

  it('reach past a comment for another tool', () =>
    expectLeft('<!-- prettier-ignore -->\n<!-- lint off -->\n* a\n'));
  it('run to the end when unclosed', () => expectLeft('<!-- ascfix:ignore -->\n* a\n', ['1 ignore-marker']));
  it('warn of an end without a start', () => expectLeft('<!-- /ascfix:ignore -->\n', ['1 ignore-marker']));
  it('hold when their rule is off', () => {
    expectLeft('<!-- ascfix:ignore -->\n* a\n', [], { rules: { 'ignore-marker': false } });
  });

  it.each([
    '```\n<!-- ascfix:ignore -->\n```',
    '    <!-- ascfix:ignore -->',
    'Use `<!-- ascfix:ignore -->`.',
  ])('are text in code: %j', (code) => expectRepair(`${code}\n\n* a\n`, `${code}\n\n- a\n`));
});

describe('ignore markers that name rules', () => {
  const BOX = '```\n┌───┐\n│Rye│\n│Ox│\n└───┘\n```\n';

  it.each([
    ['<!-- ascfix:ignore list-bullet -->', '<!-- /ascfix:ignore -->'],
    ['<!-- ascfix:ignore box-width, list-bullet -->', '<!-- /ascfix:ignore list-bullet box-width -->'],
    ['<!--ascfix-ignore-start list-bullet -- as in print-->', '<!-- ascfix-ignore-end -->'],
    ['<!-- ascii-guard-ignore list-bullet -->', '<!-- ascii-guard-ignore-end -->'],
    ['<!-- prettier-ignore-start list-bullet -->', '<!-- prettier-ignore-end -->'],
    ['{/* ascfix:ignore list-bullet */}', '{/* /ascfix:ignore */}'],
  ])('keep a region from those alone: %s', (start, end) => {
    const options = { syntax: start.startsWith('{') ? 'mdx' : 'markdown' };
    expectRepair(
      `${start}\n\nDo:\n* a\n\n${end}\n\n* b\n`,
      `${start}\n\nDo:\n\n* a\n\n${end}\n\n- b\n`,
      options,
    );
  });

  it('part the rules that share a drawing', () => {
    const marker = '<!-- ascfix:ignore-next box-padding -->\n';
    expectRepair(marker + BOX, marker + BOX.replace('Ox', 'Ox '));
  });

  it('cut plain text', () => {
    const [marker, box] = ['<!-- ascfix:ignore-next box-padding -->\n', '┌───┐\n│Rye│\n└───┘\n'];
    expectRepair(`${marker}${box}\n${box}`, `${marker}${box}\n┌─────┐\n│ Rye │\n└─────┘\n`, {
      syntax: 'text',
    });
  });

  it('nest with a region that names none', () => {
    const inner = '<!-- ascfix:ignore -->\n|a|\n|-|\n<!-- /ascfix:ignore -->';
    expectLeft(`<!-- ascfix:ignore list-bullet -->\n${inner}\n* a\n<!-- /ascfix:ignore -->\n`);
  });

  it('never end a region that names none', () =>
    expectLeft(
      '<!-- ascfix:ignore -->\n<!-- /ascfix:ignore list-bullet -->\n* a\n<!-- /ascfix:ignore -->\n',
      ['2 ignore-marker'],
    ));

  it.each(['list-bulet', 'box-width bullets'])('take an unknown name for every rule: %s', (names) =>
    expectLeft(`<!-- ascfix:ignore-next ${names} -->\n* a\n`, ['1 ignore-marker']),
  );

  it.each(['is how to keep a block', 'hand-made by us', '-- old'])(
    'are comments if prose follows: %s',
    (words) => {
      const comment = `<!-- ascfix:ignore-next ${words} -->\n`;
      expectRepair(`${comment}* a\n`, `${comment}- a\n`);
      expectLeft(comment);
    },
  );

  it('warn of one word that is no name', () =>
    expectLeft('<!-- ascfix:ignore tables -->\n', ['1 ignore-marker']));
});
