/* The pages of the manual, and the links between them. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

export const ROOT = join(import.meta.dirname, '../../../..');
export const PACKAGES = ['core', 'err', 'io', 'db'];

export const read = (file: string) => readFileSync(join(ROOT, file), 'utf8');

const { options } = ts.parseJsonConfigFileContent(
  { ...JSON.parse(read('tsconfig.json')), include: [] },
  ts.sys,
  ROOT,
);
/** The compiler's options for the examples. */
export const OPTIONS = { ...options, verbatimModuleSyntax: false };

export function filesIn(folder: string, ending: string, recursive: boolean) {
  const all = readdirSync(join(ROOT, folder), { recursive, encoding: 'utf8' });
  return all.filter((file) => file.endsWith(ending)).map((file) => join(folder, file));
}

export const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...filesIn('docs', '.md', true).filter((page) => !/^docs.(api|typedoc)\b/.test(page)),
  ...PACKAGES.map((name) => `packages/${name}/README.md`),
];

const proseOf = (text: string) => text.replace(/^ *```.*?^ *```$/gms, '');

/** As GitHub makes them. */
function anchorsOf(text: string) {
  return [...proseOf(text).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading!
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

/** The relative links of a page that lead to no file, or to no heading in it. */
export function brokenLinks(page: string, text = read(page)) {
  const links = [...proseOf(text).matchAll(/\]\((?!https?:)([^)]+)\)/g)].map(([, link]) => link!);
  return links.filter((link) => {
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(join(ROOT, target))) return true;
    return anchor !== undefined && !anchorsOf(read(target)).includes(anchor);
  });
}

function codeIn(folder: string): string[] {
  return readdirSync(join(ROOT, folder), { withFileTypes: true })
    .filter(({ name }) => !/^(\.|node_modules$|dist$)/.test(name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? codeIn(path) : [path];
    });
}

/** The source files and folders that a text names in backticks, and with which no real path ends. */
export function missingPaths(text: string) {
  const paths = codeIn('.').map((path) => `/${path}`);
  const named = [...proseOf(text).matchAll(/`([\w./-]+(?:\.ts|\.mjs|\/))`/g)].map(
    ([, name]) => name!,
  );
  const isAt = (path: string, name: string) =>
    name.endsWith('/') ? path.includes(`/${name}`) : path.endsWith(`/${name}`);
  return named.filter((name) => !paths.some((path) => isAt(path, name)));
}
