/** Norwegian and Danish headers are too alike to tell apart, so `no` is both. */
export type Language = 'nl' | 'fi' | 'sv' | 'en' | 'de' | 'fr' | 'no' | 'it' | 'es' | 'pt' | 'pl';

/**
 * The headers that are known in full, with the surest first where a file has several. Journal ids depend on this
 * list, so new words go into `infer/vocabulary.ts`.
 */
const HEADERS = {
  date: {
    nl: 'Boekdatum|Boekingsdatum|Datum|fldDatum|Transactiedatum',
    fi: 'Kirjauspäivä|Päivämäärä|Pvm|Päiväys|Tositepäivä|Tositepvm|Päivä',
    sv: 'Bokföringsdatum|Verifikationsdatum|Ver.datum|Datum|Transaktionsdatum',
    en: 'Booking date|Posting date|Journal date|Voucher date|Date|Transaction date|Entry date',
  },
  number: {
    nl: 'Boekst.nr.|Bkst.nr.|Boekingsnummer|Boeknummer|Boekstuknummer|Boekstuknr|Boekstuk|fldBoekingcode',
    fi: 'Tositenumero|Tositenro|tos.nro|Tosite|Nro',
    sv: 'Verifikationsnummer|Verifikationsnr|Ver.nr|Verifikat|Verifikation|Verif.|Ver',
    en: 'Transaction ID|Journal ID|Voucher number|Voucher no|Receipt number|Journal number|Journal no|Entry number|Entry no|Transaction number|Voucher|Entry|Number|Num',
  },
  daybook: {
    nl: 'Dagboekcode|Dagboek|fldDagboek',
    fi: 'Tositelaji|Numerosarja',
    sv: 'Verifikationsserie|Serie',
    en: 'Daybook|Voucher type|Voucher class|Number series|Series|Journal code|Journal',
  },
  account: {
    nl: 'Grootboeknummer|fldGrootboeknummer|Grootboekrek.|Grtboekrek.|Grootboekrekening|Grootboek|Rekeningnummer|Rekening',
    fi: 'Tilinumero|Tilin numero|Tilinro|Tili',
    sv: 'Kontonummer|Kontonr|Konto',
    en: 'Account number|Account no|Account code|Account ID|GL account|Ledger account|Account',
  },
  accountName: {
    nl: 'Grootboekrek.naam|Grootboeknaam|Rekeningnaam',
    fi: 'Tilin nimi',
    sv: 'Kontonamn|Benämning',
    en: 'Full account name|Account name|Account description',
  },
  dateOrAccount: { fi: 'Tili / Päiväys|Päiväys ja tilit', en: 'Date and accounts|Account / Date' },
  debit: {
    nl: 'Debet|fldDebet|Bedrag debet|Debetbedrag',
    fi: 'Debet|Veloitus',
    sv: 'Debet',
    en: 'Debit|Debit amount|Dr',
  },
  credit: {
    nl: 'Credit|fldCredit|Bedrag credit|Creditbedrag',
    fi: 'Kredit|Hyvitys',
    sv: 'Kredit',
    en: 'Credit|Credit amount|Cr',
  },
  amount: {
    nl: 'Basisbedrag|Bedrag',
    fi: 'Summa',
    sv: 'Belopp|Summa',
    en: 'Base amount|Value Num.|Amount Num.|Amount|Sum',
  },
  side: { nl: 'D/C|Debet/Credit', fi: 'D/K|Debet/Kredit', sv: 'D/K|Debet/Kredit', en: 'D/C|Debit/Credit|Dr/Cr|Side' },
  description: {
    nl: 'Omschrijving|Boekingstekst|fldOmschrijving',
    fi: 'Vientiselite|Selite',
    sv: 'Beskrivning|Verifikationstext|Text',
    en: 'Entry description|Description|Definition|Memo|Text|Narrative',
  },
  period: { nl: 'Jaar/periode (JJJJ/PP)|Jaar/periode|Periode|Per.', fi: 'Kausi', sv: 'Period', en: 'Period' },
  year: { nl: 'Boekjaar|Jaar', fi: 'Vuosi', sv: 'År', en: 'Fiscal year|Year' },
  party: {
    nl: 'Relatiecode|Relatienummer|fldRelatiecode|Relatie',
    fi: 'Asiakas/Toimittaja',
    sv: 'Kund/Leverantör',
    en: 'Customer/Supplier|Party',
  },
  customer: { nl: 'Debiteur|Klant', fi: 'Asiakas', sv: 'Kund', en: 'Customer' },
  supplier: { nl: 'Crediteur|Leverancier', fi: 'Toimittaja', sv: 'Leverantör', en: 'Supplier|Vendor' },
  partyOrCostCentre: { nl: 'Kpl./rel.' },
  costCentre: {
    nl: 'Kostenplaats',
    fi: 'Kustannuspaikka|Kohdennus|Laskentakohde',
    sv: 'Kostnadsställe|Resultatenhet|Hänförs till',
    en: 'Cost centre|Cost center|Allocation',
  },
  project: { nl: 'Project|Act./proj.', fi: 'Projekti|Työnro', sv: 'Projekt', en: 'Project|Job number' },
  reference: {
    nl: 'Factuurnummer|Factuurnr.|fldFactuurnummer|Referentie',
    fi: 'Laskunumero|Viite',
    sv: 'Fakturanummer|Fakturanr|Referens',
    en: 'Invoice number|Invoice no|Invoice|Reference|Ref',
  },
  taxCode: { nl: 'Btw-code', fi: 'ALV-tunnus|Alv-koodi|ALV', sv: 'Momskod|Moms', en: 'VAT code|Tax code' },
  taxRate: { nl: 'Btw-%', fi: 'ALV-%', sv: 'Moms-%', en: 'VAT-%|VAT rate|Tax rate' },
  taxAmount: { nl: 'Btw-bedrag', sv: 'Momsbelopp', en: 'VAT amount|Tax amount' },
  currency: { nl: 'Valuta', fi: 'Valuutta', sv: 'Valuta', en: 'Currency|Commodity/Currency' },
  foreignAmount: { nl: 'Valutabedrag', fi: 'Valuuttasumma', sv: 'Valutabelopp', en: 'Foreign amount|Currency amount' },
  balance: { nl: 'Saldo', fi: 'Saldo', sv: 'Saldo', en: 'Balance|Running balance' },
  status: {},
} as const;

/** What a column of a table can mean. */
export type ColumnRole = keyof typeof HEADERS;
export const ROLES: readonly ColumnRole[] = Object.keys(HEADERS).filter((role): role is ColumnRole => role in HEADERS);

/** Without case, accents, punctuation or a currency. */
export function headerKey(header: string): string {
  return header
    .slice(0, 100)
    .toLowerCase()
    .replace(/[\s(]+(eur|euro|sek|nok|dkk|usd|gbp|kr)\)?\s*$/, '')
    .normalize('NFKD')
    .replace(/[^a-z0-9%]/g, '');
}

export interface KnownHeader {
  readonly role: ColumnRole;
  /** Lower is surer. */
  readonly rank: number;
  readonly languages: Language[];
}

const KNOWN = new Map<string, KnownHeader>();
for (const role of ROLES) {
  const names: Partial<Record<Language, string>> = HEADERS[role];
  for (const language of ['nl', 'fi', 'sv', 'en'] as const) {
    names[language]?.split('|').forEach((name, rank) => {
      const known = KNOWN.get(headerKey(name));
      if (known) known.languages.push(language);
      else KNOWN.set(headerKey(name), { role, rank, languages: [language] });
    });
  }
}

export const knownHeader = (header: string): KnownHeader | undefined => KNOWN.get(headerKey(header));
