/** Upper-case hexadecimal with no prefix, padded with zeros to `digits`. */
export function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}
