/** How a header is compared with the name of a field. */

/** A name shorter than this is a part of too many other names to count as a likeness. */
const SHORTEST_PART = 3;

export function normalized(name: string): string {
  return name.normalize('NFKC').replace(/[\s_]/g, '').toLowerCase();
}

export function withoutPunctuation(name: string): string {
  return normalized(name).replace(/\p{P}/gu, '');
}

/** The length of the longest common subsequence of two names. */
function sharedLetters(short: string, long: string): number {
  let row = Array<number>(long.length + 1).fill(0);
  for (const letter of short.split('')) {
    const above = row;
    let left = 0;
    row = above.map((count, at) => {
      const matched = letter === long[at - 1] ? (above[at - 1] as number) + 1 : 0;
      return (left = Math.max(left, count, matched));
    });
  }
  return row.at(-1) as number;
}

/** Whether a header may be meant for a name: as a part (`Debit (EUR)`), a short form (`Qty`) or a misspelling. */
export function resembles(header: string, name: string): boolean {
  const forms = [header, name].map(withoutPunctuation);
  const [short = '', long = ''] = forms.sort((a, b) => a.length - b.length);
  if (short.length < SHORTEST_PART) {
    const words = header.split(/[^\p{L}\p{N}]+/u).map(normalized);
    return !!short && (short === long || words.includes(withoutPunctuation(name)));
  }
  if (long.includes(short)) return true;
  const shared = sharedLetters(short, long);
  return (shared === short.length && short[0] === long[0]) || shared >= long.length * 0.75;
}
