#!/usr/bin/env node
import nodeModule from 'node:module';

// From version 22.8 on, Node can keep compiled code between runs. That covers only what loads after this call.
(nodeModule as { enableCompileCache?: () => unknown }).enableCompileCache?.();
void import('./main.js').then(({ main }) => main(process.argv.slice(2)));
