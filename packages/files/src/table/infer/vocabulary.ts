/**
 * The ideas that headers are made of, each with its words in the languages of our users and in SAP's field names.
 * Words are in lower case without accents. A star stands for the rest of a compound, as in `Sollkonto`.
 */
export const VOCABULARY = {
  date: '*date|dates|dt|dat|*datum*|*dato|dato*|data|fecha|jour|day|*pvm|*paiva*|*stag|budat|bldat|cpudt|timestamp',
  posting:
    'posting|post|posted|pstng|gl|booking|booked|accounting|effective|eff|buchung*|boek*|bokf*|bogf*|ecriture*|' +
    'compta*|contab*|registrazione|ksieg*|kirjaus*|budat|postering*|regnskap*',
  entered:
    'entry|entered|created|creation|input|erfass*|cpudt|saisie|registrert|oprettet|invoer*|system|' +
    'changed|edited|erstell*|angelegt|geandert|anderung*|aenderung*|aanmaak*|aangemaakt|gewijzigd|wijzig*|luotu|luonti*|skapad|opprettet',
  otherDate:
    'due*|echeance|fallig*|faellig*|forfal*|verval*|scadenza|vencim*|erapaiva|paid|pay|payment|modif*|updated|valid*|' +
    'let|lettrage|value|valeur|valuta*|wert*|clear*|start|end|delivery|leistung*|reconcil*|exp|expir*|expected|' +
    'last|opened|approv*|print*|export*|revers*|sett|birth',
  account:
    'account|accounts|accountn*|accountid|accountcode|acct*|acc|accnt|accno|ac|*konto*|konti|*kto|kto*|*rekening*|rek|' +
    'compte*|cpte|cpt|conto|conta|cuenta|subcuenta|cta|tili|tilin*|hkont|racct|saknr|nominal|nc|glaccount*|glcode|grootboek*',
  ledger:
    'gl|gl[ac]*|ledger|nominal|nc|general|generale|main|natural|sach*|haupt*|hoved*|finans*|grootboek*|hkont|racct|cg',
  contra:
    'contra|offset*|counter*|opposite|bal|balancing|split|against|corr*|gegen*|gkto|gkonto|gkont|tegen*|mot|motk*|modk*|' +
    'contrepartie|contropartita|contrapartida|vasta*|przeciw*',
  bank: 'bank*|iban|bic|banque|bancaire|banco|pankki*|auftrag*',
  party:
    'party|partner|contact|cs|cust|sup|aux|auxiliaire|tiers|personen*|relatie*|reskontro*|subledger|employee|payee|' +
    'customer*|client*|kunde*|debitor*|debiteur*|debtor*|vendor*|supplier*|fournisseur*|lieferant*|leverand*|kreditor*|creditor*',
  customer: 'customer|client|cliente|kunde|kunden*|kundenr|debitor|kunnr',
  supplier: 'vendor|supplier|fournisseur|fornitore|proveedor|lieferant*|leverandor*|kreditor|lifnr',
  kind: '*type|*typ|tp|tipo|*art|*soort|*laji|class|category|group|grp|*gruppe|parent|lead|status|level|nature|root',
  debit: 'debit|debits|debit[ak]*|debet*|dr|db|deb|soll*|*soll|debe|dare|debito|wn|winien',
  credit: 'credit|credits|credit[ak]*|kredit|kredit[bk]*|kredyt|cr|cred|haben*|*haben|haber|avere|credito|ma',
  side: 'dc|cd|dk|sh|drcr*|side|sens|sign|signe|segno|shkzg|indicator|ind|*kennzeichen|kz|direction|richting',
  amount:
    '*amount*|amt|amnt|value|sum|*summa|summe|*betrag*|umsatz*|*bedrag*|*belop*|*beloeb|*belob*|montant*|mnt|importo|' +
    'importe|valor|valore|montante|monto|kwota|dmbtr|wrbtr|hsl|wsl|tsl|movement|mutatie',
  net: 'net|netto*|ht',
  gross: 'gross|brutto*|bruto|ttc|total|incl|inkl',
  base:
    'base|basis*|lcy|lc|local|home|company|functional|func|accounted|domestic|dom|mst|haus*|hw|eigen*|firmen*|' +
    'landes*|dmbtr|hsl|standard*|regnskapsvaluta',
  foreign:
    'foreign|fcy|fc|fx|fw|tc|acy|additional|reporting|original|orig|source|entered|fremd*|devise|idevise|montantdevise|' +
    'vreemde|vv|wrbtr|wsl|tsl|divisa',
  currency:
    '*currency*|curr|cur|ccy|*wahrung*|*waehrung*|wkz|waers|*valuta*|valuutta*|devise|divisa|moneda|moeda|waluta',
  tax: 'tax*|vat*|gst|btw*|mwst*|ust|vst|*steuer*|tva|mva*|moms*|alv*|iva',
  balance: 'balance|running|*saldo*|solde|cumul*|kumul*|ytd|opening|closing|beginning|ending',
  otherFigure:
    'qty|quantity|qntity|menge|antal*|aantal|quantite|price|prix|*preis|pris|rate|*kurs|koers|taux|perc*|pct|*faktor|' +
    'budget|open|remaining|residual|outstanding|due|discount|skonto|lock|count|unit|abs|absolute|paid|fee',
  voucher:
    'voucher*|vch|je|jv|entry|move|beleg*|blg|belnr|bilag*|ecriture*|asiento|lancamento|boekstuk*|boeking*|' +
    'verifi*|vernr|tosite*|buchungsn*|mouvement|mvt|registrazione|dowod*',
  document: 'doc|docn*|document*|dokument*|piece|trans|transaction*|transakt*|transaksjon*|trx|trxn|txn|tran|tr|bldat',
  journal: 'journal*|jrn|jrnl|jnl|jl|daybook|dagboek*|diario|giornale|dziennik|serie|series|*nummernkreis',
  number: 'no|nr|*[^i]nr|nro|num|*nummer|*number|numero|numer|n|code|*kode|codigo|codice|cod|nbr',
  id: 'id|key|guid|uuid',
  line: 'line*|row|item|pos|position|seq*|zeile*|ligne|regel*|linje*|rad|rivi*|buzei|index|lfd|riga|linea',
  batch: 'batch|stapel*|lot|register|check|cheque|order|user|file|link',
  name: '*name|nm|*naam|*navn|*namn|*nimi|nom|nome|nombre|nazwa|title|intitule|*bezeichnung|des|denominazione',
  text:
    'desc|descr*|*text|txt|tx|*tekst|memo*|narrat*|details|particulars|comment*|remark*|note|notes|label|lib|libelle*|' +
    '*beschreibung|*beskrivelse|*omschrijving|*selite|concepto|causale|historico|opis|tresc|sgtxt|explanation',
  reference: 'ref|referen*|invoice*|inv|rechnung*|facture|faktura*|factuur*|fattura|factura|xblnr',
  period: 'period*|*periode|month|monat|poper|mois|maned|okres',
  year: 'year|fy|*jahr|exercice|annee|ar|aar|*sar|anno|ejercicio|rok',
  costCentre: 'kostenstelle*|kost|kostl|costcent*|centre|center|department|dept|avdeling*|afdeling*|analytique',
  project: 'project*|projekt*|prosjekt*|projet|progetto|proyecto|proj',
  filler: 'in|of|the|de|du|d|di|del|en|i|im|fld|eur|usd|gbp|chf|sek|nok|dkk|pln|fiscal|full|header',
} as const;

export type Idea = keyof typeof VOCABULARY;
export const IDEAS: readonly Idea[] = Object.keys(VOCABULARY).filter((idea): idea is Idea => idea in VOCABULARY);
