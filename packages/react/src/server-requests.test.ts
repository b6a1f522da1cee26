import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, it } from 'vitest';
import { usePatchStream } from '.';

it('shares nothing between server requests that use one id', () => {
  function Page({ user }: { user: string }) {
    return usePatchStream<string>({ id: 'profile', api: '/api', initialValue: user }).object;
  }
  const pages = ['first', 'second'].map((user) => renderToString(createElement(Page, { user })));
  expect(pages).toEqual(['first', 'second']);
});
