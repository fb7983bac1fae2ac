import { CrossledgerError } from '@crossledger/core';

export const EXPORT_AGAIN = 'Export or download the file again.';
export const SAVE_AS_XLSX = 'Save it as XLSX or CSV.';
export const USE_A_KNOWN_FORMAT = 'Export the books as XAF, SAF-T Financial or SIE 4, or their lines as CSV or XLSX.';

export function badFile(message: string, hint: string): CrossledgerError {
  return new CrossledgerError('bad-file', message, { hint });
}

/** A value from a file, made short and safe to show in a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

export function pastLimit(message: string): CrossledgerError {
  return new CrossledgerError('limit-exceeded', message, {
    hint: 'Check that it is the right file, or export a shorter range.',
  });
}

/** An option as the command line spells it, and as code and the config do where that differs. */
export function option(name: string, value: string): string {
  const flag = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return `--${flag} ${value}${flag === name ? '' : ` (${name} in code and in the config)`}`;
}
