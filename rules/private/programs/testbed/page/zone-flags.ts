/** Loaded before Zone.js. zones.ts takes the place of its patches for test frameworks. */
Object.assign(globalThis, {__Zone_disable_jasmine: true, __Zone_disable_vitest: true});
