import { format } from 'prettier';
import { minify } from 'terser';
import type { Options } from 'tsup';
import ts from 'typescript';

/**
 * The properties that the builds of core and err shorten, which a user's minifier cannot. A name may
 * stand here only if, in those two packages, it is never read or written on an object that reaches a
 * user, io, db or another copy of core. So no part of a scope, a cursor, a halt or a mark may.
 */
const INTERNAL = `
  aborts array asking awaits blockers decide element exhausted fastRead filters finish fired fn
  fresh held index item keeps lent link listener node onLate poll previous queued reasons report
  rest rules runs schedule scope shortcut sink started state task verdict waiters waiting
`
  .trim()
  .split(/\s+/);

const LETTERS = 'etrnoisaculdfhpmgybvkwxzjqETRNOISACULDFHPMGYBVKWXZJQ';

/** Makes each top-level function a constant, which Terser can turn into an arrow. */
function functionsAsConstants(code: string): string {
  const file = ts.createSourceFile('chunk.js', code, ts.ScriptTarget.Latest);
  return file.statements
    .map((statement) => {
      const text = statement.getText(file);
      if (!ts.isFunctionDeclaration(statement) || !statement.name) return text;
      const { text: name } = statement.name;
      return `const ${name} = ${text.replace(`function ${name}`, 'function')};`;
    })
    .join('\n');
}

/**
 * Makes a build smaller in a user's bundle. Functions and variables keep their names, so a stack
 * trace stays readable.
 */
export const compact: Options = {
  esbuildOptions(options) {
    options.mangleProps = new RegExp(`^(${INTERNAL.join('|')})$`);
    // Core and err are built apart, and must agree.
    options.mangleCache = Object.fromEntries(
      INTERNAL.map((name, at) => [name, LETTERS.charAt(at)]),
    );
  },
  plugins: [
    {
      name: 'compact',
      async renderChunk(code) {
        const { code: compacted = '' } = await minify(functionsAsConstants(code), {
          module: true,
          ecma: 2020,
          mangle: false,
          // A function that is inlined becomes a closure, which is slower and compresses worse.
          compress: {
            passes: 3,
            lhs_constants: false,
            sequences: false,
            inline: false,
            reduce_funcs: false,
            unsafe_arrows: true,
          },
        });
        return { code: await format(compacted, { parser: 'babel' }) };
      },
    },
  ],
};
