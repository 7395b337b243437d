#!/usr/bin/env node
import {enableCompileCache} from '../compiler/1-foundations/host/compile-cache.ts';

// Before the compiler is loaded, so that a second run need not compile its JavaScript again.
enableCompileCache();
const {run} = await import('../compiler/7-programs/cli/commands.ts');
// The harness stands on the compiler, so the compiler's own commands cannot name it.
const harness = async () => (await import('../compliance/command.ts')).runCompliance;
process.exitCode = await run(process.argv.slice(2), new Map([['compliance', harness]]));
