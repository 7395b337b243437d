/** Where a thread of a `StagePool` starts. */
import {enableCompileCache} from '../../1-foundations/host/compile-cache.ts';

enableCompileCache();
(await import('./serve-stages.ts')).serveStages();
