import { child, children, textOf, type XmlElement } from '@crossledger/wire';
import type { Pass } from '../format.js';
import { type Header, readHeader } from './header.js';
import type { Setting } from './journals.js';
import { daybookKind } from './master-data.js';
import { readOutline } from './outline.js';
import { type PartyTypes, partyTypes } from './parties.js';

/** Of a daybook: its section's place among the company's children, and its own in that section. */
type Position = readonly [number, number];

/** A transaction that has been read, with its setting if all of that came before it. */
export interface Placed {
  readonly transaction: XmlElement;
  readonly position: Position;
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
  #current: { daybook: XmlElement; position: Position; setting: Setting | undefined } | undefined;
  #ahead: { root: XmlElement; header: Header; parties: PartyTypes } | undefined;
  /** Set when the header and the company's name and code have been read. */
  company: Header['company'] | undefined;

  constructor(pass: Pass) {
    this.#pass = pass;
  }

  /** Call this as the transaction closes: later, the tree can hold an element that is half read. */
  place(transaction: XmlElement, [root, company, section, daybook]: readonly XmlElement[]): Placed {
    if (root && company && section && daybook && daybook !== this.#current?.daybook) {
      if (child(root, 'header')) this.#header ??= readHeader(this.#pass, root);
      if (child(company, 'customersSuppliers')) this.#parties ??= partyTypes(root);
      const code = child(company, 'companyIdent') ?? child(company, 'Commercenr');
      if (code && child(company, 'companyName')) this.company = this.#header?.company;
      const header = child(daybook, 'jrnID') && child(daybook, 'jrnTp') && this.#header;
      const setting = header && settingOf(header, this.#parties, daybook);
      this.#current = { daybook, position: [company.children.length - 1, section.children.length - 1], setting };
    }
    const lacksParties = !this.#parties && children(transaction, 'trLine').some((line) => textOf(line, 'custSupID'));
    const setting = lacksParties ? undefined : this.#current?.setting;
    return { transaction, position: this.#current?.position ?? [0, 0], setting };
  }

  async lookAhead([sectionAt, daybookAt]: Position): Promise<Setting> {
    if (this.#ahead === undefined) {
      const root = await readOutline(this.#pass);
      this.#ahead = { root, header: readHeader(this.#pass, root), parties: partyTypes(root) };
    }
    const { root, header, parties } = this.#ahead;
    this.company = header.company;
    return settingOf(header, parties, child(root, 'company')?.children[sectionAt]?.children[daybookAt]);
  }
}
