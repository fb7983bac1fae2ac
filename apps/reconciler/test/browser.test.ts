import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { noSamples, samplePath } from '#fixtures/samples';
import { journal, ndjson } from './command-line.js';
import { serveErps } from './erps.js';
import { commandLineWithTokens, serve, TOKENS } from './serving.js';

const executablePath = [process.env.CHROMIUM, '/usr/bin/chromium', '/usr/bin/google-chrome'].find(
  (path) => path && existsSync(path),
);
const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core'), 'utf8');

describe.skipIf(!executablePath)('the web app in Chromium', { timeout: 180_000 }, () => {
  let browser;
  beforeAll(async () => {
    browser = await chromium.launch({
      executablePath,
      args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
    });
  });
  afterAll(() => browser?.close());

  /** Any script error, blocked resource or request to elsewhere fails the test. */
  async function open(url, path, locale = 'en-GB') {
    const context = await browser.newContext({ locale });
    const page = await context.newPage();
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => /Content Security/.test(message.text()) && complaints.push(message.text()));
    page.on(
      'request',
      (request) => /^(blob:)?http:\/\/127\.0\.0\.1/.test(request.url()) || complaints.push(request.url()),
    );
    onTestFinished(() => context.close().then(() => expect(complaints).toEqual([])));
    await page.goto(`${url}/#/${path}?token=${TOKENS.CROSSLEDGER_TOKEN}`);
    const see = (text) => page.getByText(text).first().waitFor({ timeout: 60_000 });
    return {
      page,
      see,
      click: (role, name) => page.getByRole(role, { name }).first().click(),
      async drop(files) {
        const dataTransfer = await page.evaluateHandle(
          (entries) => {
            const transfer = new DataTransfer();
            for (const [name, base64] of entries)
              transfer.items.add(new File([Uint8Array.from(atob(base64), (one) => one.charCodeAt(0))], name));
            return transfer;
          },
          Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString('base64')]),
        );
        await page.getByRole('region', { name: 'Left books' }).dispatchEvent('drop', { dataTransfer });
      },
      async expectAccessible() {
        await page.evaluate(AXE);
        const { violations } = await page.evaluate('axe.run()');
        expect(
          violations
            .filter(({ impact }) => /serious|critical/.test(impact))
            .map(({ id, nodes }) => [id, nodes[0].html]),
        ).toEqual([]);
      },
    };
  }

  it.skipIf(noSamples)('goes from two dropped files to the changed line, in the locale of the browser', async () => {
    const { url } = await serve(commandLineWithTokens());
    const { page, see, click, drop, expectAccessible } = await open(url, 'new', 'de-DE');
    const names = ['avendo-full-year.se', 'avendo-full-year-one-line-changed.se'];
    await drop(Object.fromEntries(names.map((name) => [name, readFileSync(samplePath(`ledger-files/sie/${name}`))])));
    await see('12.055.882,52');
    await expectAccessible();
    await click('button', 'Compare the books');
    await see('The books do not agree.');
    await expectAccessible();
    await page.getByRole('row', { name: /^1910/ }).getByRole('link', { name: '-12.771,00' }).last().click();
    await see('Paired because');
    expect(await page.locator('mark').allTextContents()).toEqual(['-128,00', '-12.899,00']);
    await see('07.01.2011');
    await expectAccessible();
  });

  it('reconciles the bank from two dropped files, and a sister company by its account', async () => {
    const { url } = await serve(commandLineWithTokens());
    const files = (folder, ...names) =>
      Object.fromEntries(names.map((name) => [name, readFileSync(`test-fixtures/manual/${folder}/${name}`)]));
    const bank = await open(url, 'new');
    await bank.drop(files('bank', 'books.csv', 'march.sta'));
    await bank.see('a bank statement of 4 entries, with 7,115.00 in and 1,812.00 out');
    await bank.click('button', 'Compare the books');
    await bank.see('Balance at the bank');
    await bank.expectAccessible();
    await bank.click('link', /Payment Paper Works/);
    await bank.see('Nothing on the other side fits');

    const { page, see, click, drop } = await open(url, 'new');
    await drop(files('intercompany', 'parent.ndjson', 'sister.ndjson'));
    await see('14,364.00');
    await page.getByLabel('Only these accounts').fill('1660=2860');
    await page.getByLabel('Compare in the currency').fill('SEK');
    await page.getByLabel('opposite signs').check();
    await click('button', 'Compare the books');
    await see('The balances differ by 6,200.00 SEK');
  });

  it('keeps a review by keyboard through a restart, and shows markup as text', async () => {
    const cli = commandLineWithTokens();
    const server = await serve(cli);
    const { page, see, click, drop, expectAccessible } = await open(server.url, 'new');
    const markup = '<img src=x onerror=alert(1)><b>bold</b>';
    const on = (day, more = {}) => ({ date: `2025-03-${day}`, ...more });
    await drop({
      'a.ndjson': ndjson(
        journal('whole', '900.00', on('01')),
        journal('tie', '50.00', on('15')),
        journal('lone', '3.00', on('28', { description: markup })),
      ),
      'b.ndjson': ndjson(
        journal('p1', '500.00', on('20')),
        journal('p2', '399.00', on('21')),
        journal('t1', '50.00', on('14')),
        journal('t2', '50.00', on('16')),
      ),
    });
    await see('4 journals');
    await click('button', 'Compare the books');
    await click('link', /^Review \d/);
    await see('Nothing on the other side fits');
    for (const key of 'xjxjxl') await page.keyboard.press(key);
    await see('Linked 1 entry');

    await page.getByLabel('Show').selectOption('suggested');
    await see('Fits as well');
    await click('button', 'Use this one');
    await see('No entry fits this filter');
    await page.getByLabel('Show').selectOption('unmatched');
    await page.getByLabel('Search').fill('onerror');
    await see('All 1');
    await page.locator('.detail').getByText(markup).click();
    expect(await page.locator('main img, main b').count()).toBe(0);
    await page.keyboard.press('e');
    await page.getByLabel('Note').fill('Booked in April');
    await expectAccessible();
    await page.keyboard.press('Enter');
    await see(/Explained by .*Booked in April/);
    await page.keyboard.press('u');
    await see('Undid 1 decision');
    await page.getByLabel('Search').fill('');
    await page.getByLabel('All 2').check();
    await click('button', /^Explain/);
    await page.getByLabel('Note').fill('Known');
    await click('button', 'Save the note');
    await see('Explained 2 entries');

    await server.stop();
    await serve(cli, new URL(server.url).port);
    await page.reload();
    await click('link', 'History');
    await see('Linked whole, p1, p2');
    await see('Undone');
    await expectAccessible();
    await click('link', 'Run again');
    await click('button', 'Compare the books');
    await see(/2 of 4, with 1\.00 to go/);
    await see('since the last run');
    await click('link', 'Close');
    const [download] = await Promise.all([page.waitForEvent('download'), click('button', /HTML/)]);
    expect(readFileSync(await download.path(), 'utf8')).toMatch(/Explained by .*Known/);
    await expectAccessible();
  });

  it("confirms a table's columns, edits the drafted mapping, and shows what is stuck", async () => {
    const cli = commandLineWithTokens();
    await serveErps(cli, { journals: [journal('A', '10.00', { date: '2025-04-03' })] });
    writeFileSync(cli.path('bad.ndjson'), ndjson(journal('stray')).replace('4100', '9999'));
    await cli.run('post', 'bad.ndjson', 'netvisor');
    const { page, see, click, drop, expectAccessible } = await open((await serve(cli)).url, 'new');
    await drop({ 't.csv': 'Date;Number;Account;Wert\n03/04/2025;1;5010;10,00\n03/04/2025;1;1100;-10,00\n' });
    await page.getByLabel('Wert').selectOption('amount');
    await see('is ambiguous');
    await page.getByLabel(/^Dates/).selectOption('dmy');
    await see('Read as CSV: 1 journal');
    await page.getByLabel('Or a connection').selectOption('netvisor');
    await click('button', 'Draft from the books');
    expect(await page.getByLabel('Right code for 5010').inputValue()).toBe('4100');
    await expectAccessible();
    await page.getByLabel('Right code for 5010').fill('4200');
    await click('button', 'Compare the books');
    await see('Other account');

    await click('link', 'Outbox');
    await see(/9999/);
    await expectAccessible();
    await click('button', 'Drop');
    await see('Nothing is stuck');
  });

  it('draws a handful of rows of 100,000 differences, down to the last', async () => {
    const cli = commandLineWithTokens();
    writeFileSync(
      cli.path('a.ndjson'),
      Array.from({ length: 100_000 }, (_, i) =>
        ndjson(journal(`J${i}`, `${i + 1}.00`, { description: `Entry ${i + 1} of many` })),
      ).join(''),
    );
    writeFileSync(cli.path('b.json'), '[]');
    writeFileSync(
      cli.path('crossledger.config.json'),
      JSON.stringify({ connections: { a: { type: 'file', path: 'a.ndjson' }, b: { type: 'file', path: 'b.json' } } }),
    );
    const { url, reconciled } = await serve(cli);
    const { page, see } = await open(
      url,
      `${(await reconciled({ left: 'a', right: 'b' })).replace('reconciliations', 'runs')}/review`,
    );
    await see('Entry 100000 of many');
    await page.locator('.entries').evaluate((list) => list.scrollTo(0, list.scrollHeight));
    await see('Entry 1 of many');
    expect(await page.locator('.entries li').count()).toBeLessThanOrEqual(30);
    await page.getByLabel('Search').fill('J54320');
    await see('Entry 54321 of many');
  });
});
