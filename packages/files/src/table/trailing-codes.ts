import { accountIn, type Coded } from './codes.js';
import { groupBy } from './group-by.js';
import { hasDigit } from './rows.js';

const NAME_AND_CODE = /^(\p{L}.{0,200}?)\s*[([]([A-Z]{0,4}-?\d[\w./-]*)[)\]]$/su;

/** The account in `Rent (469)`. A code before the name goes first. */
function trailingCode(text: string): Coded | undefined {
  const [, name, code] = NAME_AND_CODE.exec(text) ?? [];
  const leading = accountIn(text);
  return code === undefined || (leading.name !== undefined && hasDigit(leading.code)) ? undefined : { code, name };
}

/** `Visa (1234)` among bare names is a name. So brackets hold codes only where most accounts have them, each its own. */
export class TrailingCodeSurvey {
  readonly #booked = new Set<string>();
  readonly #bracketed = new Set<string>();

  add(text: string, isBooked: boolean): void {
    if (text === '') return;
    if (isBooked) this.#booked.add(text);
    if (/[)\]]$/.test(text)) this.#bracketed.add(text);
  }

  decide(): ReadonlyMap<string, Coded> {
    const coded = [...this.#bracketed].flatMap((text): [string, Coded][] => {
      const account = trailingCode(text);
      return account ? [[text, account]] : [];
    });
    const ofOneName = [...groupBy(coded, ([, { code }]) => code).values()].filter(({ length }) => length === 1).flat();
    const booked = ofOneName.filter(([text]) => this.#booked.has(text));
    return new Map(booked.length * 2 > this.#booked.size ? ofOneName : []);
  }
}
