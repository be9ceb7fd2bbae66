import { BUNDLED_PACKAGES } from './scripts/bundled-packages.js';

/** What each room of src/ may import besides itself and support/. A name with a slash is one part of a room. */
const ROOMS = {
  support: [],
  grid: [],
  scene: ['grid'],
  layout: ['scene', 'grid'],
  diagrams: ['layout', 'scene', 'grid'],
  mmds: ['diagrams', 'layout', 'scene', 'grid'],
  'drawing/read': ['scene', 'grid'],
  'drawing/repair': ['drawing/read', 'grid'],
  'drawing/graph': ['drawing/repair', 'drawing/read', 'diagrams', 'scene', 'grid'],
  'drawing/picture': ['drawing/read', 'scene', 'grid'],
  markdown: ['drawing/read', 'grid'],
  rules: ['markdown', 'drawing/repair', 'drawing/read', 'diagrams', 'grid'],
  api: ['rules', 'markdown', 'drawing', 'mmds', 'diagrams', 'scene'],
};

export default {
  forbidden: [
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
    { name: 'resolvable', severity: 'error', from: {}, to: { couldNotResolve: true } },
    {
      name: 'no-dev-dependencies',
      severity: 'error',
      from: {},
      to: {
        dependencyTypes: ['npm-dev', 'npm-no-pkg'],
        dependencyTypesNot: ['type-only', 'aliased-subpath-import'],
        pathNot: BUNDLED_PACKAGES.map((name) => `node_modules/${name}/`),
      },
    },
    {
      name: 'node-only-in-cli-and-integrations',
      comment: 'The library runs in a browser too.',
      severity: 'error',
      from: { pathNot: '^src/(cli|integrations)/' },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'nothing-imports-cli',
      severity: 'error',
      from: { pathNot: '^src/cli/' },
      to: { path: '^src/cli/' },
    },
    {
      name: 'every-file-in-a-room',
      severity: 'error',
      from: {},
      to: {
        path: '^src/',
        pathNot: `^src/(${[...Object.keys(ROOMS), 'lazy', 'integrations', 'cli'].join('|')})/|^src/index\\.ts$`,
      },
    },
    {
      name: 'shared-syntax-knows-no-type',
      severity: 'error',
      from: { path: '^src/diagrams/syntax/' },
      to: { path: '^src/diagrams/(?!syntax/|diagram-error)' },
    },
    ...Object.entries(ROOMS).map(([room, allowed]) => ({
      name: `${room}-imports-one-way`,
      severity: 'error',
      from: { path: `^src/${room}/` },
      to: { path: '^src/', pathNot: `^src/(${[room, 'support', ...allowed].join('|')})/` },
    })),
  ],
  options: {
    doNotFollow: { path: 'node_modules|^build/' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'node', 'default', 'types'],
    },
  },
};
