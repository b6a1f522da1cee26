import { catalogue, chatCards } from '../documents';
import type { ContenderName } from '../page/main';
import { Catalogue } from '../schema';
import type { RunOptions, Sample } from './harness';
import type { Script } from './server';

export interface Page {
  label: string;
  contender: ContenderName;
  /** Gets what the pages before it measured in this run. */
  options?(earlier: Map<ContenderName, Sample>): RunOptions;
}

export interface Scene {
  title: string;
  script: Script;
  slowdown?: number;
  /** Ratios are to the first. */
  pages: Page[];
}

const useObject: Page = { label: 'useObject', contender: 'UseObject' };
const plain: Page = { label: 'Plain page', contender: 'Plain' };
const throttled: Page = { ...plain, label: 'Plain, 100 ms', options: () => ({ everyMs: 100 }) };
const floor: Page = { label: 'Only reading', contender: 'Floor' };
const hooks: Page[] = [
  { label: 'useStreamingObject', contender: 'StreamingObject' },
  { label: 'usePatchStream', contender: 'PatchStream' },
];

/** The plain page, throttled to as many updates a second as a hook drew in the same run. */
const matching = ({ label, contender }: Page): Page => ({
  ...plain,
  label: `Plain, at ${label}'s rate`,
  options: (earlier) => ({ everyMs: 1000 / earlier.get(contender)!.updatesPerSecond }),
});

const ordinary = { value: catalogue(3000), tokensPerSecond: 80, schema: Catalogue };
const { history, next } = chatCards(50);

export const scenes: Record<string, Scene> = {
  ordinary: {
    title: '3 KB at 80 tokens a second',
    script: ordinary,
    pages: [plain, useObject, throttled, ...hooks],
  },
  slow: {
    title: '3 KB at 80 tokens a second, with the CPU slowed 4×',
    script: ordinary,
    slowdown: 4,
    pages: [useObject, plain, ...hooks],
  },
  long: {
    title: '100 KB at 2,000 tokens a second',
    script: { value: catalogue(100_000), tokensPerSecond: 2000, schema: Catalogue },
    pages: [useObject, plain, throttled, ...hooks, ...hooks.map(matching), floor],
  },
  chat: {
    title: 'A chat of 50 finished cards and one that streams at 80 tokens a second',
    script: { value: next, history, tokensPerSecond: 80 },
    pages: [
      { label: 'Memoised cards', contender: 'PlainChat' },
      { label: 'useFields', contender: 'FieldsChat' },
    ],
  },
};
