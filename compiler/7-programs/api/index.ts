/** What `trellis-ng` exports. docs/api.md describes it. */
export {createCompilation} from './compilation.ts';
export {link} from './link.ts';
export type * from './types.ts';
