import { misuse } from '@seq/core/engine';

export function checkChoice<T>(name: string, value: T, choices: readonly unknown[]): T {
  if (value === undefined || choices.includes(value)) return value;
  return misuse(name, choices.map((choice) => JSON.stringify(choice)).join(' or '), value);
}
