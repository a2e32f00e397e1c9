// Bundles the elements with Lit into one module, and holds it to its size budget.
import { readFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const BUDGET_BYTES = 45_000;
const outfile = 'dist/deep-grid.js';

/** Shrinks the css`…` literals, which the JavaScript minifier leaves alone. */
const compactStyles = {
  name: 'compact-styles',
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]src[\\/].*\.ts$/ }, async ({ path }) => ({
      loader: 'ts',
      contents: (await readFile(path, 'utf8')).replace(/\bcss`[^`]*`/g, (styles) =>
        styles
          .replace(/\/\*[\s\S]*?\*\//g, '')
          .replace(/\s+/g, ' ')
          .replace(/ ?([{;,]) /g, '$1')
          .replace(/: /g, ':'),
      ),
    }));
  },
};

await build({
  entryPoints: ['src/index.ts'],
  outfile,
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
  // The elements use no templates, so Lit's reactive core is all of it that they need.
  alias: { lit: '@lit/reactive-element' },
  legalComments: 'eof',
  plugins: [compactStyles],
});

const bytes = gzipSync(await readFile(outfile), { level: 9 }).length;
console.log(`${outfile}: ${bytes} bytes gzipped, of ${BUDGET_BYTES} allowed`);
if (bytes > BUDGET_BYTES) {
  console.error('The bundle is over its size budget.');
  process.exit(1);
}
