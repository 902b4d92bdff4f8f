// Installs the toolkit by the named routes, each in an empty folder outside the checkout, and uses it.
// The git routes and `first-run` install the last commit. The others need `npm run pack` first.
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inBrowser } from './browser.mjs';
import { inWorkerd } from './workerd.mjs';
import { MANIFEST, OLDEST_PEERS, output, PACKAGES, PNPM, ROOT, run } from './shell.mjs';

const REPOSITORY = `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`;
const TYPES = `typescript@${MANIFEST.devDependencies.typescript} @types/node@20`;
/** The oldest release that compiles the types without `skipLibCheck`, as the manual says. */
const OLDEST_TYPES = 'typescript@5.4 @types/node@20';
/** This release of webpack has the faulty minifier that initial-values.mjs describes. */
const BUILD_TOOLS = 'webpack@5.114 vite@8 esbuild@0.28 workerd';
const WORKER_FLAGS = '--bundle --format=esm --conditions=workerd,worker,browser --log-level=error';
const DRIVER = 'better-sqlite3@12';

function expectWorks(label, outcome) {
  if (outcome !== 'works') throw new Error(`${label}: ${outcome}`);
  console.log(`${label}: works`);
}

function tarballs() {
  return readdirSync(`${ROOT}release`).map((file) => `"${ROOT}release/${file}"`);
}

function compile(dir, prefix) {
  const source = readFileSync(join(dir, 'library.ts.txt'), 'utf8').replaceAll('@seq/', prefix);
  for (const kind of ['mts', 'cts']) writeFileSync(join(dir, `library.${kind}`), source);
  const strict = '--strict --exactOptionalPropertyTypes --skipLibCheck false --declaration';
  const tsc = `npx tsc ${strict} --target es2022 --lib es2022,dom --types node --outDir out`;
  run(`${tsc} --module nodenext library.mts library.cts`, dir);
  run(`${tsc} --module esnext --moduleResolution bundler library.mts`, dir);
  if (/\bany\b/.test(readFileSync(join(dir, 'out/library.d.mts'), 'utf8'))) {
    throw new Error('an inferred declaration has `any` in it');
  }
}

/** A bundler for browsers must find io's build for them, which imports nothing of Node. */
function bundle(label, dir, prefix) {
  const source = `import * as io from '${prefix}io'; import { webFiles } from './checks.mjs';
    await webFiles(io); console.log('works');`;
  writeFileSync(join(dir, 'page.mjs'), source);
  run(
    'npx --yes esbuild@0.28 page.mjs --bundle --format=esm --outfile=bundle.mjs --log-level=error',
    dir,
  );
  expectWorks(`${label}, bundled for a browser`, output('node bundle.mjs', dir));
}

function use(label, dir, prefix) {
  expectWorks(label, output(`node main.mjs ${prefix} better-sqlite3`, dir));
  compile(dir, prefix);
  bundle(label, dir, prefix);
}

const ROUTES = {
  'first-run'(dir) {
    run(`git clone --quiet "${ROOT}" clone`, dir);
    const printed = output('npm start', join(dir, 'clone'));
    const installed = readdirSync(join(dir, 'clone/node_modules/.pnpm'));
    const lean = installed.length < 20 && !installed.some((name) => /^better-sqlite3/.test(name));
    if (!lean) throw new Error(`npm start has installed too much: ${installed.join(' ')}`);
    if (!printed.includes('orders imported: 7')) throw new Error(`npm start printed:\n${printed}`);
  },
  tarballs(dir) {
    run(`npm install ${tarballs().join(' ')} zod ${DRIVER} ${TYPES}`, dir);
    use('tarballs', dir, '@seq/');
  },
  oldest(dir) {
    // versions.mjs compiles and tests the oldest better-sqlite3.
    const peers = OLDEST_PEERS.join(' ');
    run(`npm install --ignore-scripts ${tarballs().join(' ')} zod ${peers} ${OLDEST_TYPES}`, dir);
    expectWorks('the oldest peers', output('node main.mjs @seq/ none', dir));
    compile(dir, '@seq/');
  },
  'npm-git'(dir) {
    run(`npm install "${REPOSITORY}" zod ${DRIVER} ${TYPES}`, dir);
    use('git, npm', dir, 'seq-toolkit/');
  },
  'pnpm-git'(dir) {
    const commit = output('git rev-parse HEAD');
    const specs = PACKAGES.map((name) => `"${REPOSITORY}#path:packages/${name}"`);
    const allowed = PACKAGES.map(
      (name) => `@seq/${name}@${REPOSITORY}#${commit}&path:packages/${name}`,
    );
    const list = ['better-sqlite3', ...allowed].map((name) => `  - "${name}"\n`);
    writeFileSync(join(dir, 'pnpm-workspace.yaml'), `onlyBuiltDependencies:\n${list.join('')}`);
    run(`${PNPM} add ${specs.join(' ')} neverthrow zod ${DRIVER} ${TYPES}`, dir);
    use('git, pnpm', dir, '@seq/');
  },
  async runtimes(dir) {
    run(`npm install ${tarballs().join(' ')} zod`, dir);
    for (const [runtime, driver] of [
      ['node@20', 'none'],
      ['node@22', 'node:sqlite'],
      ['node@24', 'node:sqlite'],
      ['bun', 'none'],
      ['deno run --allow-read --allow-write --allow-env --allow-sys', 'node:sqlite'],
    ]) {
      expectWorks(runtime, output(`npx --yes ${runtime} main.mjs @seq/ ${driver}`, dir));
    }
    expectWorks('Chromium', await inBrowser(dir));
  },
  async builds(dir) {
    run(`npm install ${tarballs().join(' ')} zod ${BUILD_TOOLS}`, dir);
    run('node build-app.mjs', dir);
    for (const app of readdirSync(join(dir, 'built'))) {
      expectWorks(app, output(`node built/${app}/app.mjs`, dir));
    }
    run(`npx esbuild worker.mjs ${WORKER_FLAGS} --outfile=worker.bundle.mjs`, dir);
    expectWorks('workerd', await inWorkerd(dir, 'worker.bundle.mjs'));
  },
};

const names = process.argv.slice(2);
if (!names.length || names.some((name) => !ROUTES[name])) {
  throw new Error(`name one or more of: ${Object.keys(ROUTES).join(', ')}`);
}
for (const name of names) {
  const dir = mkdtempSync(join(tmpdir(), 'seq-install-'));
  try {
    cpSync(`${ROOT}scripts/consumer`, dir, { recursive: true });
    writeFileSync(join(dir, 'package.json'), '{ "private": true }\n');
    await ROUTES[name](dir);
  } finally {
    rmSync(dir, { recursive: true, force: true, maxRetries: 5 });
  }
}
