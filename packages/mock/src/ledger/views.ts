import { type Journal, type OpenItem, subtractAmounts } from '@crossledger/core';
import { compact, liftMarker } from '@crossledger/core/adapter';
import type { Entry } from './books.js';

/** A stored journal as a caller sees it: a copy, with the marker lifted out of whichever text holds it. */
export function journalOf({ journal, freeTexts }: Entry): Journal {
  let marker = journal.marker ?? freeTexts.map((text) => liftMarker(text).marker).find(Boolean);
  const lifted = <T extends { readonly description?: string }>(part: T): T => {
    const found = liftMarker(part.description);
    marker ??= found.marker;
    return compact({ ...part, description: found.text });
  };
  const copy = lifted(structuredClone(journal));
  const lines = copy.lines.map(lifted);
  return compact({ ...copy, marker, lines });
}

/** A line with a party is open until it has been matched. */
export function openItemsOf({ journal, settled }: Entry): OpenItem[] {
  if (journal.status === 'void') return [];
  return journal.lines.flatMap(({ party, account, amount, reference, dueDate, id }, i) => {
    const openAmount = subtractAmounts(amount, settled.get(i) ?? '0');
    if (party === undefined || openAmount === '0.00') return [];
    return compact({
      role: party.role,
      party: party.code,
      amount,
      openAmount,
      date: journal.date,
      dueDate: dueDate ?? journal.dueDate,
      reference: reference ?? journal.reference,
      account,
      journal: journal.id,
      line: id ?? String(i + 1),
    });
  });
}
