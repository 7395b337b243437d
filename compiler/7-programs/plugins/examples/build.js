import {build} from 'esbuild';
import {trellis} from 'trellis-ng/esbuild';

await build({
  entryPoints: ['src/main.ts'],
  outdir: 'dist',
  bundle: true,
  minify: true,
  sourcemap: true,
  plugins: [trellis()],
});
