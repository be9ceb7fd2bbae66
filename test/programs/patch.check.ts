// Needs GNU patch, so `.ci/programs` runs it and `npm test` does not.
import { testApplying } from '../cli/applied-diff.js';

testApplying('patch --binary -p1');
