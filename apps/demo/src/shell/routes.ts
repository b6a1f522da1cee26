import { lazy, type ComponentType } from 'react';

export interface Route {
  path: string;
  title: string;
  intro: string;
  Page: ComponentType;
  /** The files on the Source tab, from the demo's folder. */
  files: string[];
}

const pages = import.meta.glob<{ default: ComponentType }>('../pages/*/page.tsx');

function route(name: string, title: string, intro: string, ...more: string[]): Route {
  const Page = lazy(pages[`../pages/${name}/page.tsx`]!);
  const path = name === 'trip' ? '/' : `/${name}`;
  return { path, title, intro, Page, files: [`src/pages/${name}/page.tsx`, ...more] };
}

export const routes = [
  route(
    'trip',
    'Trip planner',
    'Each field waits, grows and finishes on its own. Then edit any text, or ask for one day again.',
    'src/pages/trip/day.tsx',
    'src/pages/trip/editable.tsx',
    'src/pages/trip/ask-again.tsx',
    'server/routes/trip.ts',
    'shared/schemas.ts',
  ),
  route(
    'chat',
    'Chat with cards',
    'The AI SDK’s useChat owns the request, and useFields draws its tool calls. Try a reload.',
    'src/pages/chat/cards.tsx',
    'server/routes/chat.ts',
  ),
  route(
    'auto',
    'From the schema',
    'One component, AutoView, lays out the page from the schema alone.',
    'shared/schemas.ts',
  ),
  route(
    'answer',
    'Cited answer',
    'Markdown with no half-written syntax, and no link until its URL is whole.',
    'server/routes/answer.ts',
  ),
  route(
    'table',
    'Table from text',
    'Dates, amounts and categories appear only once they are final.',
    'server/routes/table.ts',
  ),
  route(
    'article',
    'Resumable article',
    'Headings come first and bodies later. Cut the connection or reload: nothing is lost.',
    'server/routes/article.ts',
    'server/api.ts',
  ),
  route(
    'product',
    'Parallel fields',
    'One call for each field, the important ones first. The tags wait for a batch.',
    'src/pages/product/timeline.tsx',
    'server/routes/product.ts',
  ),
  route(
    'compare',
    'Beside useObject',
    'One response, read by both hooks, with every render counted.',
    'src/pages/compare/counter.tsx',
    'server/routes/trip.ts',
  ),
  route(
    'playground',
    'Playground',
    'Paste what a model wrote, and scrub through it token by token.',
    'src/pages/playground/states.tsx',
    'server/routes/preview.ts',
  ),
  route(
    'replay',
    'Replay',
    'A recorded provider response, through the provider’s package and the whole stack.',
    'server/routes/replay.ts',
  ),
];
