import { child, textOf } from '@crossledger/wire';
import type { Pass } from '../../format.js';
import type { LedgerFileOptions } from '../../options.js';
import { badFile, EXPORT_AGAIN, quoted } from '../../refusals.js';
import { CURRENCY, Fields } from '../../xml/fields.js';
import { checkEntryCount, type Statement, wholeText } from '../statement.js';
import { accountCode } from '../texts.js';
import { DAY, entriesOf, OFX_AMOUNT } from './entries.js';
import { findAll, type OfxElement, parseOfx } from './tree.js';

/** Many banks give the balance at the time of the download, which says nothing about a list that ends earlier. */
function closingOf(
  element: OfxElement,
  { place, to, entries }: Statement,
  pass: Pass,
  fields: Fields,
): Pick<Statement, 'closing' | 'to'> {
  const balance = child(element, 'LEDGERBAL');
  if (balance === undefined || textOf(balance, 'BALAMT') === undefined) return { to };
  const closing = fields.required(balance, 'BALAMT', OFX_AMOUNT);
  const asOf = fields.optional(balance, 'DTASOF', DAY);
  const lastEntry = entries.at(-1)?.date;
  if (asOf !== undefined && asOf >= (lastEntry ?? asOf) && asOf <= (to ?? lastEntry ?? asOf))
    return { closing, to: to ?? asOf };
  const message = `The balance of ${closing} in ${place} is as of ${asOf ?? 'an unknown day'}, not of the end of its list, so it is not used.`;
  pass.findings.add({ code: 'value-left-out', message });
  return { to };
}

function toStatement(element: OfxElement, pass: Pass, options: LedgerFileOptions): Statement {
  const label = `the statement on line ${element.line}`;
  const fields = new Fields(pass, label);
  const currency = fields.optional(element, 'CURDEF', CURRENCY);
  const days = (name: string): string[] =>
    findAll(element, 'BANKTRANLIST')
      .flatMap((list) => fields.optional(list, name, DAY) ?? [])
      .sort();
  const listed: Statement = {
    place: `${label} of ${pass.name}`,
    account: accountCode(textOf(element, 'BANKACCTFROM', 'ACCTID') ?? textOf(element, 'CCACCTFROM', 'ACCTID')),
    currency,
    from: days('DTSTART')[0],
    to: days('DTEND').at(-1),
    entries: entriesOf(findAll(element, 'STMTTRN'), currency, pass, options),
    unbooked: findAll(element, 'STMTTRNP').length,
  };
  return { ...listed, ...closingOf(element, listed, pass, fields) };
}

/** Reads the bank and card statements of OFX 1 and 2. */
export async function readOfx(pass: Pass, options: LedgerFileOptions): Promise<Statement[]> {
  const { name } = pass;
  const root = parseOfx(name, await wholeText(name, pass.text()));
  const failure = findAll(root, 'STATUS').find((status) => textOf(status, 'SEVERITY')?.toUpperCase() === 'ERROR');
  if (failure !== undefined) {
    const reason = quoted(textOf(failure, 'MESSAGE') ?? textOf(failure, 'CODE') ?? '');
    throw badFile(`${name} holds the bank's error ${reason} (line ${failure.line}).`, EXPORT_AGAIN);
  }
  const elements = findAll(root, 'STMTRS', 'CCSTMTRS');
  if (elements.length === 0)
    throw badFile(
      `${name} is an OFX file without a bank or card statement.`,
      'Investment and loan statements are not read.',
    );
  const [inStatements, all] = [elements.flatMap((one) => findAll(one, 'STMTTRN')), findAll(root, 'STMTTRN')];
  checkEntryCount(name, all.length);
  if (all.length > inStatements.length) {
    const message = `${name} has entries outside its bank and card statements, which are left out: ${all.length - inStatements.length}.`;
    pass.findings.add({ code: 'partial-file', message });
  }
  return elements.map((element) => toStatement(element, pass, options));
}
