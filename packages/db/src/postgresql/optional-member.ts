import { onceWarner } from '@seq/core/engine';

const warnOnce = onceWarner();

/** Warns, once in a process, that a driver lacks a private member, and says what follows from that. */
export function reportMissing(driver: string, member: string, consequence: string): void {
  warnOnce(`this release of ${driver} has no ${member}, so ${consequence}`);
}
