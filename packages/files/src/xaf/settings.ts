import { child, children, textOf, type XmlElement } from '@crossledger/wire';
import type { Pass } from '../format.js';
import { badFile } from '../refusals.js';
import { type Header, readHeader } from './header.js';
import type { Setting } from './journals.js';
import { daybookKind } from './master-data.js';
import { daybookElements, readOutline } from './outline.js';
import { type PartyTypes, partyTypes } from './parties.js';

/** A transaction that has been read, with its setting if all of that came before it. */
export interface Placed {
  readonly transaction: XmlElement;
  readonly daybookIndex: number;
  readonly setting: Setting | undefined;
}

function settingOf(header: Header, parties: PartyTypes | undefined, daybook: XmlElement | undefined): Setting {
  return { header, parties, daybook: textOf(daybook, 'jrnID'), kind: daybookKind(daybook) };
}

/**
 * Finds each transaction's setting. In schema order it precedes the transaction. Where it does not, one extra pass
 * looks ahead, so that the order of the elements never changes a journal.
 */
export class Settings {
  readonly #pass: Pass;
  #header: Header | undefined;
  #parties: PartyTypes | undefined;
  #current: { daybook: XmlElement; index: number; setting: Setting | undefined } | undefined;
  #ahead: readonly Setting[] | undefined;
  /** Set when the header and the company's name and code have been read. */
  company: Header['company'] | undefined;

  constructor(pass: Pass) {
    this.#pass = pass;
  }

  /** Call this as the transaction closes: later, the tree can hold an element that is half read. */
  place(transaction: XmlElement, [root, company, , daybook]: readonly XmlElement[]): Placed {
    if (root && daybook && daybook !== this.#current?.daybook) {
      if (child(root, 'header')) this.#header ??= readHeader(this.#pass, root);
      if (child(company, 'customersSuppliers')) this.#parties ??= partyTypes(root);
      if (child(company, 'companyName') && child(company, 'companyIdent')) this.company = this.#header?.company;
      const header = child(daybook, 'jrnID') && child(daybook, 'jrnTp') && this.#header;
      const setting = header && settingOf(header, this.#parties, daybook);
      this.#current = { daybook, index: daybookElements(root).length - 1, setting };
    }
    const lacksParties = !this.#parties && children(transaction, 'trLine').some((line) => textOf(line, 'custSupID'));
    const setting = lacksParties ? undefined : this.#current?.setting;
    return { transaction, daybookIndex: this.#current?.index ?? 0, setting };
  }

  async lookAhead(daybookIndex: number): Promise<Setting> {
    if (this.#ahead === undefined) {
      const root = await readOutline(this.#pass);
      const header = readHeader(this.#pass, root);
      const parties = partyTypes(root);
      this.company = header.company;
      this.#ahead = daybookElements(root).map((daybook) => settingOf(header, parties, daybook));
    }
    const setting = this.#ahead[daybookIndex];
    if (setting === undefined) throw badFile(`${this.#pass.name} has changed while it was read.`, 'Try again.');
    return setting;
  }
}
