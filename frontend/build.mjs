// Bundles and compresses the scripts, names each by its content, and holds the grid's to its budget.

import { createHash } from 'node:crypto';
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** For the grid's script: all that a sorted, merged, frozen and filtered grid loads. */
const BUDGET_BYTES = 45_000;
const ELEMENTS = ['grid', 'list'];
const FEATURES = ['editing', 'tree', 'ranges', 'sheet', 'reordering', 'dragging', 'grouping'];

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

/** Each script stands alone, so none has to wait for another to be read before it is fetched. */
async function bundle(name, folder, lit) {
  const { outputFiles } = await build({
    entryPoints: [`${folder}/${name}/index.ts`],
    write: false,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    alias: { lit },
    legalComments: 'eof',
    plugins: [compactStyles],
  });
  const [{ contents }] = outputFiles;
  const digest = createHash('sha256').update(contents).digest('hex').slice(0, 16);
  // Vaadin lets browsers keep a file with ".cache." in its name for a year.
  const file = `${name}-${digest}.cache.js`;
  await writeFile(`dist/scripts/${file}`, contents);
  const gzipped = gzipSync(contents, { level: 9 });
  await writeFile(`dist/compressed/${file}.gz`, gzipped);
  await writeFile(`dist/compressed/${file}.br`, brotliCompressSync(contents));
  return { name, file, bytes: gzipped.length };
}

/** The addresses are compiled into the add-on. */
async function writeUrls(scripts) {
  const folder = 'dist/generated-sources/org/vaadin/addons/deepgrid/internal/wire';
  const path = `${folder}/ScriptUrls.java`;
  const constants = scripts.map(
    ({ name, file }) => `  public static final String ${name.toUpperCase()} = FOLDER + "${file}";`,
  );
  const source = `package org.vaadin.addons.deepgrid.internal.wire;

/** Written by frontend/build.mjs. */
public final class ScriptUrls {
  // base:// goes through Vaadin's servlet, the only place where Spring Security lets VAADIN/ pass.
  // Only below VAADIN/build does that servlet look for compressed copies on the class path.
  static final String FOLDER = "base://VAADIN/build/deep-grid/";
${constants.join('\n')}

  private ScriptUrls() {}
}
`;
  await mkdir(folder, { recursive: true });
  // Maven compiles the whole add-on again if the file's date changes.
  if (source !== (await readFile(path, 'utf8').catch(() => ''))) await writeFile(path, source);
}

for (const folder of ['dist/scripts', 'dist/compressed']) {
  await rm(folder, { recursive: true, force: true });
  await mkdir(folder, { recursive: true });
}
const scripts = await Promise.all([
  // The elements use no templates, so Lit's reactive core is all of it that they need.
  ...ELEMENTS.map((name) => bundle(name, 'src', '@lit/reactive-element')),
  ...FEATURES.map((name) => bundle(name, 'src/features', '@lit/reactive-element/css-tag.js')),
]);
await writeUrls(scripts);

console.log(`Bytes gzipped: ${scripts.map(({ name, bytes }) => `${name} ${bytes}`).join(', ')}`);
if (scripts[0].bytes > BUDGET_BYTES) {
  console.error(`The grid's script is over its budget of ${BUDGET_BYTES} bytes.`);
  process.exit(1);
}
