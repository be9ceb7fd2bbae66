import { checkWithMermaid13 } from './mermaid-13-checks.js';

checkWithMermaid13({
  accepted: [
    ['info', 'Drawn by ascfix: no Mermaid version'],
    ['info showInfo\ntitle About %% c\naccDescr {\n words\n}', 'About'],
  ],
  repairs: [['info;', 'info']],
  errors: [
    ['info about tea', 1, '"title"'],
    ['info\ntitle T\nshowInfo', 3, '"title"'],
  ],
});
