import module from 'node:module';

/** Spares a later run compiling the modules that this thread loads from now on. Node 20 cannot. */
export function enableCompileCache(): void {
  if ('enableCompileCache' in module && typeof module.enableCompileCache === 'function') {
    module.enableCompileCache();
  }
}
