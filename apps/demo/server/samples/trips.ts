import type { Trip } from '../../shared/schemas.ts';

const day = (theme: string, pace: Trip['days'][number]['pace'], cost: number, stops: object) => ({
  theme,
  pace,
  stops: Object.entries(stops).map(([place, note]) => ({ place, note })),
  cost,
});

/** Scripted samples. The prices are made up. */
export const trips: Record<string, Trip> = {
  Lisbon: {
    title: 'Three days in Lisbon',
    summary:
      'Start on the oldest hill, follow the river west, and end in the woods of Sintra. Go uphill by tram and come down on foot.',
    days: [
      day('The old hill', 'steady', 48, {
        'São Jorge Castle': 'Arrive at opening and have the walls to yourself.',
        Alfama: 'Take any stairs down. They all end near the river.',
        'Senhora do Monte': 'The highest viewpoint, best an hour before sunset.',
      }),
      day('Along the river', 'easy', 56, {
        'Jerónimos Monastery': 'Book ahead, and give the cloister a full hour.',
        'Belém waterfront': 'Walk to the tower with a warm custard tart in hand.',
        'LX Factory': 'Bookshops and dinner in old mills under the bridge.',
      }),
      day('Out to Sintra', 'full', 72, {
        'Pena Palace': 'Catch an early train from Rossio to beat the coaches.',
        'Moorish Castle': 'A ridge walk with the Atlantic on the horizon.',
        'Quinta da Regaleira': 'Spiral down the well and leave by the tunnels.',
      }),
    ],
  },
  Kyoto: {
    title: 'Three days in Kyoto 京都',
    summary:
      'Take one side of the city each day, and be at the first gate by seven. Afternoons are for tea, gardens and the river.',
    days: [
      day('The eastern hills', 'full', 41, {
        'Kiyomizu-dera': 'Stand on the wooden stage before the lanes fill up.',
        'Philosopher’s Path': 'Two quiet kilometres beside a canal.',
        Gion: 'Cross the Shirakawa as the lanterns come on.',
      }),
      day('Bamboo and gardens', 'steady', 47, {
        Arashiyama: 'The grove is silent only in the first hour of light.',
        'Tenryū-ji': 'A pond garden that borrows the hills behind it.',
        'Ryōan-ji': 'Fifteen stones, and you never see them all at once.',
      }),
      day('Gates and tea', 'easy', 38, {
        'Fushimi Inari': 'Keep climbing: the crowd thins after the first gates.',
        Uji: 'Whisk your own matcha 🍵 beside the river.',
        'Nishiki Market': 'Pickles and skewers, before the stalls close.',
      }),
    ],
  },
};
