import { branch, type Branch } from '../engine/branch.js';
import { callback, invoke, type UserFunction } from '../engine/callback.js';
import type { Source } from '../engine/cursor.js';
import { SYNC } from '../engine/flavor.js';
import { END, isEnd, isHalt } from '../engine/halt.js';
import { from } from './from.js';

/** Walks a tree depth first, on a stack of its own, so depth costs no call stack. */
export function walk(
  name: 'preorder' | 'postorder',
  root: unknown,
  children: UserFunction,
): Source {
  const call = callback(name, children, SYNC);
  const pre = name === 'preorder';

  return (scope) => {
    const stack: { node: unknown; rest?: Branch }[] = [];
    let started = false;
    const next = (): unknown => {
      for (;;) {
        const top = stack.at(-1);
        if (!top && started) return END;
        started = true;
        let node = root;
        if (top) {
          top.rest ??= branch(from(name, invoke(call, top.node) ?? [], SYNC), scope);
          node = top.rest.next();
          if (isHalt(node)) {
            if (!isEnd(node)) return node;
            stack.pop();
            if (pre) continue;
            return top.node;
          }
        }
        stack.push({ node });
        if (pre) return node;
      }
    };
    return { next };
  };
}
