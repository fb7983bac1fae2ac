// Ways to change one thing in a ledger file's own text. Each lists all its places, and a test draws from those.

const at = (text, pattern, change, isWanted = (_position) => true) =>
  [...text.matchAll(pattern)]
    .filter(({ index }) => isWanted(index))
    .map((match) => () => {
      const [whole, before, value] = match;
      const start = match.index + before.length;
      return (
        text.slice(0, start) +
        change(value) +
        text.slice(start + value.length, match.index + whole.length) +
        text.slice(match.index + whole.length)
      );
    });

const otherDigit = (value) => value.replace(/[1-9]/, (digit) => String((Number(digit) % 9) + 1));
const otherMonth = (month) => (Number(month) === 1 ? '03' : '01');
const nothing = () => '';

/** A number that is not zero. */
const AMOUNT = String.raw`-?0*\.?0*[1-9][\d.]*`;
const sie = (before, value) => new RegExp(String.raw`(^[ \t]*${before})(${value})`, 'gm');
const xml = (names, value, inner = '') => new RegExp(String.raw`(<(?:\w+:)?(?:${names})>\s*${inner})(${value})`, 'g');
const element = (name) => new RegExp(String.raw`()(<(\w+:|)${name}>.*?</\3${name}>)`, 'gs');
/** A line's account, where the line has an amount before it ends. */
const xmlAccount = (line, account, amount) =>
  new RegExp(
    String.raw`(<(?:\w+:)?${line}>(?:(?!</(?:\w+:)?${line}>).)*?<(?:\w+:)?${account}>)([^<]*[1-9][^<]*)(?=<(?:(?!</(?:\w+:)?${line}>).)*?<(?:\w+:)?(?:${amount})>${AMOUNT})`,
    'gs',
  );

const CHANGES = {
  sie: {
    amount: [sie(String.raw`#TRANS\s+\S+\s+\{[^}]*\}\s+"?`, AMOUNT), otherDigit],
    account: [sie(String.raw`#TRANS\s+"?`, String.raw`\d+(?="?\s+\{[^}]*\}\s+"?${AMOUNT})`), otherDigit],
    date: [sie(String.raw`#VER\s+(?:"[^"]*"|\S+)\s+(?:"[^"]*"|\S+)\s+"?\d{4}`, String.raw`\d\d`), otherMonth],
    'opening balance': [sie(String.raw`#IB\s+0\s+\S+\s+`, AMOUNT), otherDigit],
    'closing balance': [sie(String.raw`#(?:UB|RES)\s+0\s+\S+\s+`, AMOUNT), otherDigit],
    "month's balance": [sie(String.raw`#PSALDO\s+0\s+\S+\s+\S+\s+\{\s*\}\s+`, AMOUNT), otherDigit],
    'dropped voucher': [/()(^#VER.*?^\s*\}\s*$)/gms, nothing],
  },
  xaf: {
    amount: [
      /(<(?:trLine|line)>(?:(?!<\/(?:trLine|line)>).)*?<(?:amnt|debitAmount|creditAmount)>)(-?0*\.?0*[1-9][\d.]*)/gs,
      otherDigit,
    ],
    account: [xmlAccount('(?:trLine|line)', '(?:accID|accountID)', 'amnt|debitAmount|creditAmount'), otherDigit],
    date: [xml('trDt|transactionDate', String.raw`\d\d`, String.raw`\d{4}-`), otherMonth],
    'opening balance': [/(<obLine>.*?<amnt>)(-?0*\.?0*[1-9][\d.]*)/gs, otherDigit],
    'dropped voucher': [element('transaction'), nothing],
  },
  'saf-t': {
    amount: [xml('DebitAmount|CreditAmount', AMOUNT, String.raw`<(?:\w+:)?Amount>`), otherDigit],
    account: [xmlAccount('Line', 'AccountID', 'Amount'), otherDigit],
    date: [xml('TransactionDate', String.raw`\d\d`, String.raw`\d{4}-`), otherMonth],
    'opening balance': [
      /(<(?:\w+:)?Account>(?:(?!<\/(?:\w+:)?Account>).)*?Opening(?:Debit|Credit)Balance>)(0*\.?0*[1-9][\d.]*)/gs,
      otherDigit,
    ],
    'closing balance': [
      /(<(?:\w+:)?Account>(?:(?!<\/(?:\w+:)?Account>).)*?Closing(?:Debit|Credit)Balance>)(0*\.?0*[1-9][\d.]*)/gs,
      otherDigit,
    ],
    'dropped voucher': [element('Transaction'), nothing],
  },
  datev: {
    amount: [/(^)(\d+,\d\d)(?=;"[SH]")/gm, otherDigit],
    account: [/(^\d+,\d\d;(?:[^;\n]*;){5})(\d+)/gm, otherDigit],
    date: [/(^\d+,\d\d;(?:[^;\n]*;){8}\d\d?)(\d\d)(?=;)/gm, otherMonth],
  },
  camt: {
    amount: [/(<Ntry>\s*<Amt[^>]*>)([\d.]+)/g, otherDigit],
    date: [/(<BookgDt>\s*<Dt>\d{4}-)(\d\d)/g, otherMonth],
    'dropped entry': [element('Ntry'), nothing],
  },
  ofx: {
    amount: [xml('TRNAMT', AMOUNT), otherDigit],
    date: [xml('DTPOSTED', String.raw`\d\d`, String.raw`\d{4}`), otherMonth],
    'dropped entry': [element('STMTTRN'), nothing],
  },
};

const COMPARED_ROLES = ['date', 'dateOrAccount', 'account', 'amount', 'debit', 'credit'];

/** Whether a position in the text is in a compared column. Many exports repeat a figure in columns that are not read. */
function columnCheck(text, { separator, columns }) {
  if (columns.every(({ role }) => role !== undefined)) return () => true;
  return (position) => {
    const row = text.slice(text.lastIndexOf('\n', position) + 1, position);
    const cells = row.replace(/"[^"]*("|$)/g, '').split(separator);
    const role = columns[cells.length - 1]?.role;
    // A card statement has the day of the purchase before the day of the booking, which is the one that counts.
    return COMPARED_ROLES.includes(role) && columns[cells.length]?.role !== role;
  };
}

/** A table has no fixed form, so its changes are found from what was read of it. */
function tableChanges(text, journals, layout) {
  const isCompared = columnCheck(text, layout);
  const inColumns = (pattern, change) => at(text, pattern, change, isCompared);
  const lines = journals.flatMap((journal) => journal.lines).filter(({ amount }) => amount !== '0.00');
  const anyOf = (values) => [...new Set(values)].map((value) => value.replace(/[^\w]/g, '\\$&')).join('|');
  const amounts = anyOf(lines.map(({ amount }) => amount.replace('-', '')))
    .replace(/(\\\.\d)0/g, '$10?')
    .replace(/\\\./g, '[.,]')
    .replace(/(?<=\d)(?=\d{3}\[)/g, '[^\\d;]{0,2}');
  const inNumber = layout.separator === ',' ? '' : ',';
  return {
    amount: inColumns(new RegExp(String.raw`((?<![\d.${inNumber}]))(${amounts})(?!\.?\d)`, 'g'), otherDigit),
    account: inColumns(
      new RegExp(
        String.raw`((?<![\w.${inNumber}]))(${anyOf(lines.map(({ account }) => account))})(?![\w.]|,\d\d\b)`,
        'g',
      ),
      otherDigit,
    ),
    date: inColumns(
      /(\b20\d\d-?|\b\d\d?[./]|\b\d\d(?=\d{6}\b))(0[1-9]|1[0-2]|\d)(?=-?\d\d\b|[./]?20\d\d)/g,
      otherMonth,
    ),
  };
}

/** A cut takes the last figure that counts, and perhaps much more. */
function cuts(text, places) {
  const firstChange = (changed) => {
    let index = 0;
    while (index < text.length && text[index] === changed[index]) index++;
    return index;
  };
  const last = Math.max(...places.flatMap((changes) => changes.slice(-1).map((change) => firstChange(change()))));
  const ends = Array.from({ length: 20 }, (_, i) => Math.floor((last * (i + 1)) / 20));
  return ends.flatMap((end) => [() => text.slice(0, end), () => text.slice(0, text.lastIndexOf('\n', end) + 1)]);
}

/** For each kind of change, the functions that give the text with one such change. */
export function changesOf(text, format, journals, layout) {
  const patterns = CHANGES[Object.keys(CHANGES).find((family) => format.startsWith(family))];
  const changes = patterns
    ? Object.fromEntries(Object.entries(patterns).map(([kind, [pattern, change]]) => [kind, at(text, pattern, change)]))
    : tableChanges(text, journals, layout);
  return {
    ...changes,
    cut: cuts(
      text,
      patterns ? Object.values(changes) : [changes.amount.slice(0, Math.max(1, changes.amount.length - 3))],
    ),
  };
}
