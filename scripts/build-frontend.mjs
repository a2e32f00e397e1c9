// Bundles the element into frontend/dist. Maven calls this, on every operating system.
import { execSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const frontend = fileURLToPath(new URL('../frontend', import.meta.url));

function modified(file) {
  const path = join(frontend, file);
  return existsSync(path) ? statSync(path).mtimeMs : 0;
}

function npm(args) {
  execSync(`npm ${args}`, { cwd: frontend, stdio: 'inherit' });
}

if (modified('package.json')) {
  if (modified('node_modules/.package-lock.json') < modified('package-lock.json')) {
    npm('ci --no-audit --no-fund');
  }
  npm('run --silent build');
}
