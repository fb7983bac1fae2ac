import { Remarks as DraftRemarks, shortenText } from '@crossledger/core/adapter';

/** Netvisor's limit for the description of a voucher and of a line. */
export const TEXT_LENGTH = 255;

export class Remarks extends DraftRemarks {
  /** Cuts a description to the room that it has, with a warning if that loses anything. */
  fit(text: string | undefined, room: number, field: string): string | undefined {
    if (text === undefined || text.length <= room) return text;
    const message = `Netvisor has room for ${room} characters of this text.`;
    this.warn({ code: 'text-shortened', field, message });
    return shortenText(text, room);
  }
}
