#!/usr/bin/env node
import module from 'node:module';

// Before the compiler is loaded, so that a second run need not compile its JavaScript again.
// Node 20 has no such cache.
if ('enableCompileCache' in module && typeof module.enableCompileCache === 'function') {
  module.enableCompileCache();
}
const {run} = await import('./commands.ts');
process.exitCode = await run(process.argv.slice(2));
