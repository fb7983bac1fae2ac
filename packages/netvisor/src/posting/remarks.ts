import type { Problem, Warning } from '@crossledger/core';
import { shortenText } from '@crossledger/core/adapter';

/** Netvisor's limit for the description of a voucher and of a line. */
export const TEXT_LENGTH = 255;

/** What translating one draft brings up. A warning is kept once per kind and field, however many lines have it. */
export class Remarks {
  readonly problems: Problem[] = [];
  readonly warnings: Warning[] = [];

  warn(warning: Warning): void {
    const known = this.warnings.some(({ code, field }) => code === warning.code && field === warning.field);
    if (!known) this.warnings.push(warning);
  }

  /** Cuts a description to the room that it has, with a warning if that loses anything. */
  fit(text: string | undefined, room: number, field: string): string | undefined {
    if (text === undefined || text.length <= room) return text;
    const message = `Netvisor holds ${TEXT_LENGTH} characters of a description, the posting marker included.`;
    this.warn({ code: 'text-shortened', field, message });
    return shortenText(text, room);
  }
}
