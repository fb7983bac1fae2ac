import { headerKey, type Language } from '../../table/roles.js';

/**
 * The headers that banks use, by role and language, with the surest first. A star marks those that an export from the
 * books does not have.
 */
const HEADERS = {
  date: {
    en: 'Booking date|Booked date|Post date|Posted date|Posting date|Date posted|*Completed date|*Date completed|*Date completed (UTC)|*Clearing date|Date|Entry date',
    nl: 'Boekdatum|Boekingsdatum|Verwerkingsdatum|Datum',
    fi: 'Kirjauspäivä|Kirjauspvm|Päivämäärä|Pvm|Päivä',
    sv: 'Bokföringsdag|Bokföringsdatum|*Bokningsdag|*Reskontradatum|Bokfört|Bokförd|Datum',
    no: 'Bokført dato|Bokføringsdato|Bokført|Bogføringsdato|Bogført|Posteringsdato|Dato',
    de: 'Buchungstag|Buchungsdatum|Buchung|Datum',
    fr: 'Date de comptabilisation|Date comptable|Date',
  },
  transactionDate: {
    en: 'Transaction date|Trans. date|*Started date|*Date started (UTC)',
    nl: 'Transactiedatum|*Uitvoeringsdatum',
    fi: '*Maksupäivä|Tapahtumapäivä',
    sv: 'Transaktionsdag|Transaktionsdatum|*Betalningsdag',
    no: '*Utført dato|Transaksjonsdato|Transaktionsdato',
    de: '*Umsatztag|Belegdatum',
    fr: "*Date opération|*Date d'opération|*Date de l'opération|*dateOp",
  },
  valueDate: {
    en: '*Value date|*Interest date',
    nl: '*Rentedatum|*Valutadatum',
    fi: '*Arvopäivä',
    sv: '*Valutadag|*Valutadatum|*Räntedatum',
    no: '*Rentedato|*Valørdato|*Valør|*Valuteringsdato',
    de: '*Wertstellung|*Wertstellungsdatum|*Valutadatum|*Valuta|*Wert',
    fr: '*Date de valeur|*Date valeur|*dateVal',
  },
  amount: {
    en: 'Net|Net amount|Amount|*Transaction amount|*Billing amount|Value|Gross',
    nl: 'Bedrag|*Transactiebedrag',
    fi: 'Määrä|*Määrä EUROA|Rahamäärä|Summa',
    sv: 'Belopp|*Insättning/Uttag',
    no: 'Beløp|Beløb|Beløb i DKK',
    de: 'Betrag|Umsatz|Betrag in EUR|Umsatz in EUR',
    fr: 'Montant|Montant (EUROS)',
  },
  moneyIn: {
    en: '*Money in|*Paid in|*Deposit|*Deposits|*Deposit amount|*Deposits/Credits|In|Inflow|Received',
    nl: '*Bij|*Bedrag bij|*Bijschrijving',
    fi: '*Pano|*Panot',
    sv: '*Insättning|*Insättningar|*Insatt',
    no: '*Inn på konto|*Inn|*Innskudd|*Beløp inn|*Indsat|*Indbetaling|*Ind',
    de: '*Gutschrift|*Eingang|*Zahlungseingang',
    fr: '*Entrée|*Encaissement',
  },
  moneyOut: {
    en: '*Money out|*Paid out|*Withdrawal|*Withdrawals|*Withdrawal amount|*Withdrawals/Debits|Out|Outflow|Spent',
    nl: '*Af|*Bedrag af|*Afschrijving',
    fi: '*Otto|*Otot',
    sv: '*Uttag',
    no: '*Ut fra konto|*Ut av konto|*Ut|*Uttak|*Beløp ut|*Hævet|*Udbetaling|*Ud',
    de: '*Belastung|*Lastschrift|*Ausgang|*Zahlungsausgang',
    fr: '*Sortie|*Décaissement',
  },
  debit: { en: 'Debit|Debits|Debit amount|Debet', fi: 'Veloitus', de: 'Soll', fr: 'Débit|Débit euros' },
  credit: { en: 'Credit|Credits|Credit amount|Kredit', fi: 'Hyvitys', de: 'Haben', fr: 'Crédit|Crédit euros' },
  side: {
    en: 'Debit/Credit|Credit/Debit|Dr/Cr|Cr/Dr|D/C|In/Out',
    nl: 'Af Bij|Bij Af|Debet/Credit',
    de: 'Soll/Haben|S/H',
  },
  balance: {
    en: 'Balance|Running balance|*Running bal.|*Resulting balance|*Balance after transaction|*Account balance|Closing balance',
    nl: '*Saldo na mutatie|*Saldo na trn|*Saldo na boeking|Eindsaldo|Saldo',
    sv: '*Bokfört saldo|Saldo',
    no: '*Bokført saldo|*Bogført saldo|Saldo',
    de: '*Saldo nach Buchung|*Kontostand|Saldo',
    fr: 'Solde|*accountbalance',
  },
  fee: {
    en: '*Fee|*Fees|*Total fees',
    nl: 'Kosten',
    fi: '*Palkkio',
    sv: '*Avgift',
    no: '*Gebyr',
    de: '*Gebühr',
    fr: '*Frais',
  },
  status: { en: 'Status|State|Transaction status', fi: 'Tila', de: 'Info', fr: 'Statut|État' },
  foreignAmount: {
    en: 'Original amount|Orig amount|Foreign amount|Local amount',
    nl: '*Oorspr bedrag',
    sv: '*Utl. belopp',
    de: 'Originalbetrag|*Betrag (Fremdwährung)',
  },
  foreignCurrency: {
    en: 'Original currency|Orig currency|Foreign currency|Local currency',
    nl: '*Oorspr munt',
    de: 'Originalwährung|Fremdwährung',
  },
  currency: {
    en: 'Payment currency|Account currency|Currency|Ccy',
    nl: 'Munt|Muntsoort|Valuta',
    fi: 'Valuutta',
    de: 'Währung|Waehrung',
    fr: 'Devise',
  },
  account: {
    en: '*Account IBAN|Bank account|Account number|Account no|Account',
    nl: '*IBAN/BBAN|Rekeningnummer|Rekening',
    de: '*Auftragskonto|*IBAN Auftragskonto',
    fr: 'Numéro de compte|Compte',
  },
  partyAccount: {
    en: '*Counterparty IBAN|*Counterparty account|*Partner IBAN|*Payee account number|*Beneficiary IBAN',
    nl: '*Tegenrekening IBAN/BBAN|Tegenrekening|Tegenrekeningnummer',
    fi: '*Saajan tilinumero|*Saajan tilinumero ja pankin BIC',
    sv: '*Mottagarens kontonummer',
    de: '*IBAN Zahlungsbeteiligter|*Kontonummer/IBAN',
  },
  /** The holder's account at one bank, and the other party's at the next. */
  eitherAccount: { en: '*IBAN', fi: 'Tilinumero|Tili', sv: 'Kontonummer|Kontonr|Konto' },
  /** Not read. It only shows that the account is a bank's. */
  branch: {
    en: '*Sort code|*BSB|*BSB number|*Routing number|*BIC',
    sv: '*Clearingnummer|*Clnr',
    de: '*BLZ|*Bankleitzahl',
  },
  card: {
    en: '*Card|*Card number|*Card no.|*Card member|*Cardholder',
    nl: '*Creditcard nummer',
    fi: '*Kortinnumero',
    sv: '*Kortnummer',
    de: '*Kartennummer',
  },
  party: {
    en: '*Counterparty|*Counterparty name|*Partner name|Payee|Payee name|*Merchant|*Beneficiary|Name',
    nl: '*Naam tegenpartij|*Naam / Omschrijving|*Tegenpartij|Naam',
    fi: '*Saaja/Maksaja|*Maksaja/Saaja',
    sv: 'Namn',
    no: 'Navn',
    de: '*Name Zahlungsbeteiligter|*Beguenstigter/Zahlungspflichtiger|*Begünstigter / Auftraggeber|*Auftraggeber/Empfänger|*Auftraggeber / Begünstigter',
    fr: '*Nom de la contrepartie',
  },
  payer: {
    en: '*Payer|*Payer name',
    fi: '*Maksaja',
    sv: '*Avsändare|*Betalare',
    no: '*Avsender|*Afsender',
    de: '*Zahlungspflichtige*r|*Auftraggeber',
  },
  payee: {
    fi: '*Saajan nimi|*Saaja|*Maksunsaaja',
    sv: '*Mottagare|*Mottagarens namn',
    no: '*Mottaker|*Mottakernavn|*Modtager',
    de: '*Zahlungsempfänger*in|*Empfänger',
    fr: '*Bénéficiaire',
  },
  reference: {
    en: 'Payment reference|Reference|Ref|*Check or slip #|Check number|Cheque number|Check #|Cheque no',
    nl: '*Betalingskenmerk|Referentie',
    fi: 'Viitenumero|Viite',
    sv: '*OCR|Referensnummer|Referens',
    no: '*KID|Referanse',
    de: 'Referenz',
  },
  endToEndId: { en: '*End to end ID', nl: '*Transactiereferentie', de: '*Kundenreferenz (End-to-End)|*Kundenreferenz' },
  bankReference: {
    en: '*Bank reference',
    nl: '*Volgnr',
    fi: '*Arkistointitunnus',
    sv: '*Arkiveringskod',
    no: '*Arkivreferanse|*Arkivref',
  },
  /** Every column of this role is read. */
  text: {
    en: 'Description|Transaction description|Details|Transaction details|Narrative|Narration|Particulars|Memo|Message|Text|Notifications|Name / Description',
    nl: 'Omschrijving|*Mededelingen|Mededeling|Omschrijving-1|Omschrijving-2|Omschrijving-3',
    fi: '*Viesti|Selitys|Selite|Otsikko|*Viite/Viesti',
    sv: 'Beskrivning|Meddelande|Rubrik|Transaktion|Specifikation',
    no: 'Forklaring|Beskrivelse|Tekst|Melding|Tittel|Posteringstekst|*Melding/KID/Fakt.nr',
    de: '*Verwendungszweck|*Vorgang/Verwendungszweck|Buchungstext|Beschreibung',
    fr: 'Libellé|Libellé opération|Libellé simplifié|Communication|Label|Détail',
  },
} as const;

export type BankRole = keyof typeof HEADERS;
export const BANK_ROLES: readonly BankRole[] = Object.keys(HEADERS).filter((role): role is BankRole => role in HEADERS);

export interface BankHeader {
  readonly role: BankRole;
  readonly language: Language;
  readonly rank: number;
  readonly isBanksOwn: boolean;
}

const LANGUAGES: readonly Language[] = ['en', 'nl', 'fi', 'sv', 'no', 'de', 'fr'];
const keyOf = (header: string): string => headerKey(header.replace(/\s*[([](?:[A-Z]{3}|\p{Sc})[)\]]\s*$|\sCHF$/u, ''));

const KNOWN = new Map<string, BankHeader[]>();
for (const role of BANK_ROLES) {
  const names: Partial<Record<Language, string>> = HEADERS[role];
  for (const language of LANGUAGES) {
    for (const [rank, name] of (names[language]?.split('|') ?? []).entries()) {
      const meaning = { role, language, rank, isBanksOwn: name.startsWith('*') };
      KNOWN.set(keyOf(name), [...(KNOWN.get(keyOf(name)) ?? []), meaning]);
    }
  }
}

/** What a header can mean. Its column's values decide between the meanings. */
export const bankHeaders = (header: string): readonly BankHeader[] => KNOWN.get(keyOf(header)) ?? [];

export const NOT_BOOKED =
  /^(pending|processing|authori[sz]ed|reserved|scheduled|failed|declined|denied|rejected|reverted|cancell?ed|in behandeling|gereserveerd|geweigerd|mislukt|geannuleerd|(kate)?varaus|odottaa|hylätty|peruttu|reserver(at|ad|t|et)|prel(iminär|\.)?|väntande|nekad|venter|ventende|afventer|a[vf]vist|(umsatz )?vorgemerkt|offen|ausstehend|abgelehnt|fehlgeschlagen|en attente|en cours|refusée?|rejetée?|annulée?)$/i;

const DATED = String.raw`(?:\s+(?:as (?:of|at)|on|per|vom|am|au|den))?[\s\d./:-]*(?:\(?[a-z]{3}\)?)?:?$`;
export const OPENING = new RegExp(
  `^(?:(?:opening|beginning|starting|start|previous) balance|(?:balance )?brought forward|beginsaldo|vorig saldo|alkusaldo|(?:ingående|inngående) (?:saldo|balans)|startsaldo|primosaldo|anfangssaldo|alter (?:kontostand|saldo)|solde (?:initial|précédent)|ancien solde)${DATED}`,
  'i',
);
export const CLOSING = new RegExp(
  `^(?:(?:closing|ending|end|final|new) balance|(?:balance )?carried forward|eindsaldo|nieuw saldo|loppusaldo|utgående (?:saldo|balans)|slutt?saldo|ultimosaldo|endsaldo|schlusssaldo|neuer (?:kontostand|saldo)|solde final|nouveau solde)${DATED}`,
  'i',
);
/** A balance of some day that may lie after the list, such as that of the download. */
export const SOME_BALANCE = new RegExp(`^(?:(?:available |current )?balance|saldo|kontostand|solde)${DATED}`, 'i');
