/** Their code is part of the bundles, so only a build needs them: package.json has them as dev dependencies. */
export const BUNDLED_PACKAGES = [
  '@modelcontextprotocol/server',
  '@rgrove/parse-xml',
  'character-entities',
  'color-name',
  'commander',
  'd3-hierarchy',
  'd3-time-format',
  'fastest-levenshtein',
  'mdast-util-to-markdown',
  'property-information',
  'remark-gfm',
  'remark-parse',
  'string-width',
  'unified',
  'unist-util-visit',
];
