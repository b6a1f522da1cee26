import { expect, test, type Page } from '@playwright/test';
import { paste } from '../apps/gallery/test/paste';
import { collectErrors } from './checks';
import { emit, hasStates, idOf, openStory, show, titles } from './gallery-page';

// One page for all, because loading Storybook takes far longer than a check.
let page: Page;
let errors: string[];

test.beforeAll(async ({ browser }) => {
  page = await browser.newPage();
  errors = collectErrors(page);
  await openStory(page, 'components-streamstatus--states');
});
test.afterEach(() => expect(errors.splice(0)).toEqual([]));
test.afterAll(() => page.close());

const snippet = () => page.locator('.prismjs').first();

async function showDocs(title: string): Promise<void> {
  await show(page, `${idOf(title)}--docs`);
  await expect(page.locator('h1.sbdocs-title')).toHaveText(title.split('/')[1]!);
  await expect(page.locator('.player').first()).toBeVisible();
  await expect(snippet()).toContainText('export default function App');
}

test('every page lists its props, and has a snippet that compiles and runs', async ({
  context,
}) => {
  test.slow();
  const snippets: Record<string, string> = {};
  for (const title of titles) {
    await showDocs(title);
    snippets[idOf(title)] = (await snippet().textContent())!;
    if (!hasStates(title)) continue;
    const names = await page.locator('.docblock-argstable-body td:first-child').allTextContents();
    expect(names.join(' '), title).toMatch(/\b(field|stream|store|locale)\b/);
  }

  const broken = 'export default (props: ViewProps) => <hr data-status="complete" {...props} />;';
  const { errors: typeErrors, site } = paste({ ...snippets, broken });
  expect(typeErrors).toEqual([expect.stringMatching(/broken.tsx: Cannot find name 'ViewProps'/)]);

  const app = await context.newPage();
  const appErrors = collectErrors(app);
  await app.route('**/pasted/*', (route) => {
    const path = new URL(route.request().url()).pathname.replace('/pasted', '');
    const contentType = path.endsWith('.js') ? 'text/javascript' : 'text/html';
    return route.fulfill({ body: site.get(path) ?? '', contentType });
  });
  await app.goto('/pasted/index.html');
  for (const id of Object.keys(snippets)) {
    const section = app.locator(`#${id}`);
    await expect(section.locator('[data-status=complete]').first(), id).toBeAttached();
  }
  await expect(app.locator('[aria-busy=true], [data-status=invalid]')).toHaveCount(0);
  await expect(app.locator('.katex').first()).toBeAttached();
  expect(appErrors).toEqual([]);
});

test('a control changes the example and its snippet', async () => {
  await showDocs('Components/StreamNumber');
  const row = page.getByRole('row', { name: /^locale/ });
  await row.getByRole('combobox').selectOption('de-DE');
  await expect(snippet()).toContainText('locale="de-DE"');
  await expect(page.locator('.live .fs-number')).toHaveText('1.240,00 €');
});

/** Another value for each prop that has a control. */
function otherValues(storyId: string): Promise<[name: string, first: unknown, other: unknown][]> {
  return page.evaluate(async (storyId) => {
    const preview = (window as any).__STORYBOOK_PREVIEW__;
    const { argTypes, initialArgs } = await preview.loadStory({ storyId });
    return Object.entries<any>(initialArgs).map(([name, first]): [string, unknown, unknown] => {
      const others: any = { boolean: !first, number: first + 2, string: '9em' };
      return [name, first, argTypes[name].options?.[1] ?? others[typeof first]];
    });
  }, storyId);
}

test('every control of every component changes what is drawn', async () => {
  const markup = () => page.locator('.stage').innerHTML();
  for (const title of titles.filter(hasStates)) {
    const storyId = `${idOf(title)}--states`;
    await show(page, storyId);
    await expect(page.locator('.panel[data-state=complete]')).toBeVisible();
    // Easing in shows only over time, and the kit's own tests watch it.
    const controls = (await otherValues(storyId)).filter(([name]) => name !== 'smooth');
    expect(controls.length, title).toBeGreaterThan(0);
    for (const [name, first, other] of controls) {
      await emit(page, 'updateStoryArgs', { storyId, updatedArgs: { [name]: other } });
      const changed = await markup();
      await emit(page, 'updateStoryArgs', { storyId, updatedArgs: { [name]: first } });
      expect(await markup(), `${title}: ${name}`).not.toBe(changed);
    }
  }
});
