import type { Turn } from '../scripted.ts';
import { trips } from './trips.ts';

const packing: Record<string, object> = {
  Lisbon: {
    title: 'For the hills',
    items: [
      { name: 'Shoes with grip', why: 'The limestone pavements are polished smooth.' },
      { name: 'A light jacket', why: 'The river turns the evening cool.' },
      { name: 'A travel card', why: 'It covers the trams and the lifts.' },
    ],
  },
  Kyoto: {
    title: 'For the temples',
    items: [
      { name: 'Slip-on shoes', why: 'They come off at every temple door.' },
      { name: 'Coins', why: 'Small shrines and stalls take no cards.' },
      { name: 'A hand towel', why: 'Washrooms often have none.' },
    ],
  },
};

/** Scripted replies: a line of text, and then two tool calls. */
export const replies: Record<string, Turn[]> = Object.fromEntries(
  Object.entries(trips).map(([city, { days }]) => [
    `One day in ${city}`,
    [
      { text: `With one day in ${city}, stay in one quarter and walk. Here is a plan, and a bag.` },
      { tool: 'showDay', text: JSON.stringify(days[0]) },
      { tool: 'showPacking', text: JSON.stringify(packing[city]) },
    ],
  ]),
);
