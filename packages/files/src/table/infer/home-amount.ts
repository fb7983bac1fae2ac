import { currencyNamed } from '../line-labels.js';
import { mainColumn, type Roles } from './amounts.js';
import type { Column } from './column.js';
import { Doubt } from './doubt.js';
import type { Evidence } from './evidence.js';
import { isMute } from './header-fit.js';
import { type Figures, figuresIn, hasSameSigns, isEqualOn, sharedRows, twinsOf } from './twin-amounts.js';

const CURRENCIES = new Set(Intl.supportedValuesOf('currency'));
/** These say that an amount was converted, but not into which currency. */
const CONVERTED =
  /convert|equivalent|reporting|contre ?val|contro ?val|contravalor|gegenwert|umgerechnet|tegenwaarde|omgerekend|motv[ae]r|modvaer|omregnet|omraknat|vasta ?arvo/;

const wordsIn = (way: Figures): string => mainColumn(way)?.meaning.words.join(' ') ?? '';
const saysHome = (way: Figures): boolean => mainColumn(way)?.meaning.ideas.has('base') === true;
const saysConverted = (way: Figures): boolean => CONVERTED.test(wordsIn(way));
const saysForeign = (way: Figures): boolean =>
  mainColumn(way)?.meaning.ideas.has('foreign') === true && !saysHome(way) && !saysConverted(way);
const codeIn = (way: Figures): string | undefined =>
  mainColumn(way)
    ?.header.split(/\P{L}+/u)
    .map((word) => word.toUpperCase())
    .find((word) => CURRENCIES.has(word));
const hasGaps = (way: Figures, other: Figures): boolean =>
  other.figures.some((figure, row) => figure !== 0 && way.figures[row] === 0);

/** The column with each row's own currency. */
function currencyColumn(evidence: Evidence, { currency }: Roles): Column | undefined {
  if (evidence.isChosen('currency')) return currency;
  return [currency ?? [], evidence.free].flat().find((column) => {
    const { meaning } = column;
    if (meaning.ideas.has('base') || !(meaning.ideas.has('currency') || isMute(meaning))) return false;
    return column.mostly((text) => CURRENCIES.has(currencyNamed(text) ?? ''));
  });
}

/** Which of the two is in the company's currency, if the file shows it. */
function homeOf(read: Figures, twin: Figures, currency: Column | undefined): Figures | undefined {
  if (saysHome(read) || !hasSameSigns(read, twin)) return read;
  if (saysHome(twin)) return hasGaps(twin, read) ? undefined : twin;
  if (saysForeign(twin) || currency === undefined) return read;
  if (hasGaps(twin, read)) return saysConverted(twin) ? undefined : read;

  // On rows in the company's currency the two are equal, whichever of them is the converted one.
  const rows = sharedRows(read, twin);
  const currenciesOn = (some: number[]): string[] => some.map((row) => currencyNamed(currency.texts[row] ?? '') ?? '');
  const foreign = new Set(currenciesOn(rows.filter((row) => !isEqualOn(read, twin, row))));
  const home = currenciesOn(rows).find((code) => !foreign.has(code));
  const isHome = (way: Figures, other: Figures): boolean => {
    const isInRowsCurrency = foreign.size === 1 && foreign.has(codeIn(other) ?? '?');
    if (home === undefined) return isInRowsCurrency && codeIn(way) === undefined && way === read;
    return saysConverted(way) || saysForeign(other) || codeIn(way) === home || (home === '' && !!codeIn(way));
  };
  const [one, other] = [isHome(read, twin) ? read : [], isHome(twin, read) ? twin : []].flat();
  return other === undefined ? one : undefined;
}

/** The roles with `home` as the amount. The column of currencies then describes the other amount. */
function withHome(evidence: Evidence, roles: Roles, home: Figures, other: Figures, currency?: Column): Roles {
  const without = figuresIn(roles)?.roles.amount ? { amount: undefined } : { debit: undefined, credit: undefined };
  const read: Roles = { ...roles, ...without, ...home.roles };
  if (evidence.isChosen('foreignAmount') || currency === undefined) return read;
  const kept = roles.foreignAmount === home.roles.amount ? undefined : roles.foreignAmount;
  const foreignAmount = kept ?? other.roles.amount;
  const isKept = foreignAmount !== undefined || evidence.isChosen('currency');
  return { ...read, foreignAmount, currency: isKept ? currency : undefined };
}

/** The other amounts that the table has for its postings. */
export function otherAmounts(evidence: Evidence, roles: Roles): Figures[] {
  const read = figuresIn(roles);
  const taken = Object.values({ ...roles, foreignAmount: undefined });
  const unread = evidence.free.filter((column) => !taken.includes(column));
  return read ? twinsOf(read, unread, { ...roles, currency: currencyColumn(evidence, roles) }) : [];
}

/** Foreign amounts balance as well as the company's own, so a second column of amounts is never passed over. */
export function inHomeCurrency(evidence: Evidence, roles: Roles): Roles | Doubt {
  const read = figuresIn(roles);
  const currency = currencyColumn(evidence, roles);
  // Without a currency anywhere, a "Base" can be that of a tax.
  const twins = otherAmounts(evidence, roles).filter(
    (twin) => currency !== undefined || mainColumn(twin)?.meaning.ideas.has('currency'),
  );
  const hasSeveral = new Set(currency?.examples).size > 1;
  const [first] = twins;
  if (read === undefined) return roles;
  if (first === undefined) {
    const isOfOthers = saysHome(read) && hasSeveral && !roles.foreignAmount && !evidence.isChosen('currency');
    return isOfOthers && roles.currency === currency ? { ...roles, currency: undefined } : roles;
  }

  const isChosen = evidence.isChosen('amount') || evidence.chosen('debit') !== undefined;
  const hasForeign = twins.some((twin) => saysForeign(twin) || mainColumn(twin) === roles.foreignAmount);
  const open = hasForeign ? twins.filter(saysHome) : twins;
  const homes = open.map((twin) => homeOf(read, twin, currency));
  const better = homes.filter((home) => home !== read);
  const [home] = better;
  if (better.length > 0 && !isChosen) {
    const canSwap = home !== undefined && better.length === 1;
    if (canSwap) return withHome(evidence, roles, home, read, currency);
    return new Doubt(
      'rivals',
      'amount',
      [read, ...open].map((way) => way.roles),
    );
  }
  // The user has chosen the foreign amounts, so the currencies are theirs.
  if (home !== undefined) return roles.foreignAmount ? roles : { ...roles, currency: currency ?? roles.currency };
  // One currency on all rows may be the company's.
  const mayBeOwn = !hasSeveral && !saysHome(read) && better.length === 0 && codeIn(first) !== currency?.examples[0];
  const isSettled = roles.foreignAmount !== undefined || roles.currency?.meaning.ideas.has('base');
  const showsNothing = !saysHome(read) && better.length === 0 && !hasSameSigns(read, first) && !saysForeign(first);
  return mayBeOwn || isSettled || showsNothing ? roles : withHome(evidence, roles, read, first, currency);
}
