/** Parsers for the values of options. What they throw is bad usage. */
import { InvalidArgumentError, Option } from 'commander';

export function invalid(expected: string): never {
  throw new InvalidArgumentError(`Expected ${expected}.`);
}

export function seconds(text: string): number {
  return /^(\d+\.?\d*|\.\d+)$/.test(text) ? Number(text) : invalid('a number of seconds, such as 3 or 0.5');
}

export function port(text: string): number {
  return /^\d+$/.test(text) && Number(text) <= 0xffff ? Number(text) : invalid('a port from 0 to 65535');
}

export function isoDate(text: string): Date {
  const date = new Date(/^\d{4}-\d\d-\d\d$/.test(text) ? `${text}T00:00` : text);
  const day = text.slice(0, 10);
  const real =
    /^\d{4}-\d\d-\d\d/.test(text) && !isNaN(date.getTime()) && new Date(day).toISOString().startsWith(day);
  return real ? date : invalid('a date such as 2026-06-30 or 2026-06-30T14:05');
}

function flashKey(text: string): bigint {
  if (!/^(\d+|(0x|\$)[\da-f]+)$/i.test(text)) invalid('a decimal number, or hexadecimal after 0x');
  return BigInt(text.replace('$', '0x'));
}

export const romOption = (): Option => new Option('--rom <file>', 'use your own 16K or 32K //e ROM');

export const flashKeyOption = (): Option =>
  new Option('--flash-key <n>', "the key of chad's flash image (default: try 0, then 1)").argParser(flashKey);

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', e: '\x1b', t: '\t', '\\': '\\' };

/** Any other backslash stands for itself, since Forth and ACOS both use it. */
export function unescaped(text: string): string {
  return text.replace(/\\(?:x([\da-fA-F]{2})|([nret\\]))/g, (_, code?: string, letter?: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : ESCAPES[letter ?? ''],
  );
}
