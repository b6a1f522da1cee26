import { waitFor } from '@testing-library/react';
import { beforeAll, expect, it, vi } from 'vitest';
import { Shiki } from '.';
import { StreamMarkdown } from '..';
import { add, append, finished, forbidConsoleErrors, mount } from '../../../test/drive';
import { grammarOf } from './grammars';

forbidConsoleErrors();

const view = (field: any) => <StreamMarkdown field={field} highlight={Shiki} />;
const CODE = 'const a = "<b>";\n/* one\n\n   two */\nreturn a;';
const loaded = (language: string) =>
  waitFor(() => expect(grammarOf(language).state.status).toBe('ready'), { timeout: 50_000 });

beforeAll(async () => {
  const page = finished('```js\nlet a\n```', view);
  await loaded('js');
  page.unmount();
});

it('colours by the kind of token, across lines, and changes no text', () => {
  const page = finished(`\`\`\`JS\n${CODE}\n\`\`\``, view);
  expect(page.texts('code')).toEqual([CODE]);
  expect(page.texts('[style*=comment]')).toEqual(['/* one', '   two */']);
  expect(page.texts('[style*=keyword]')).toEqual(['const', '=', 'return']);
});

it('colours an open block in every render, reads only its last line, and ends as a whole one', () => {
  const grammar = vi.spyOn(grammarOf('js').state as any, 'value');
  const page = mount(view);
  page.send(add('', '```js\nlet first;\nlet'));
  const [keyword] = page.all('[style*=keyword]');
  grammar.mockClear();
  for (const character of ` b;\n${CODE}\n\`\`\``) {
    page.send(append('', character));
    expect(page.all('[style*=keyword]')[0]).toBe(keyword);
    expect(page.texts('[style]:not(.fs-markdown)').join('')).toBe(
      page.texts('code')[0]!.replaceAll('\n', ''),
    );
  }
  expect(grammar).toHaveBeenCalled();
  expect(grammar.mock.calls.filter(([line]) => line === 'let first;')).toEqual([]);
  page.end();
  const whole = finished(`\`\`\`js\nlet first;\nlet b;\n${CODE}\n\`\`\``, view);
  expect(page.root().innerHTML).toBe(whole.root().innerHTML);
});

it.each(['nosuch', 'constructor'])('leaves the language %s plain', async (language) => {
  const page = finished(`\`\`\`${language}\nlet a\n\`\`\``, view);
  await loaded(language);
  expect(page.all('code')[0]!.innerHTML).toBe('let a');
});

it('keeps every line of a block that is too long to colour', () => {
  const code = `${'a\n'.repeat(1100)}end`;
  expect(finished(`\`\`\`js\n${code}\n\`\`\``, view).texts('code')).toEqual([code]);
});
