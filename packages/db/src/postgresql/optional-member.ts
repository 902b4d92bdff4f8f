import { warn } from '@seq/core/engine';

const reported = new Set<string>();

/** Warns, once in a process, that a driver lacks a private member, and says what follows from that. */
export function reportMissing(driver: string, member: string, consequence: string): void {
  const message = `this release of ${driver} has no ${member}, so ${consequence}`;
  if (!reported.has(message)) warn(message);
  reported.add(message);
}
