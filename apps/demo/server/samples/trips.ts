import type { Day, Trip } from '../../shared/schemas.ts';

const day = (theme: string, pace: Day['pace'], cost: number, stops: object) => ({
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

/** What "Ask again" gives for each day. */
export const otherDays: Record<string, Day[]> = {
  Lisbon: [
    day('Squares and shops', 'easy', 39, {
      'Praça do Comércio': 'Begin at the water, and walk in under the arch.',
      Chiado: 'Old bookshops, and coffee taken standing up.',
      'Carmo Convent': 'A nave that has been open to the sky since 1755.',
    }),
    day('Across the water', 'steady', 44, {
      Cacilhas: 'Ten minutes by ferry, with the whole city behind you.',
      'Cristo Rei': 'Look down on the bridge from the top of the cliff.',
      'Ginjal quay': 'Grilled fish at a table on the edge of the river.',
    }),
    day('Down the coast', 'easy', 51, {
      Cascais: 'Sit on the left of the train for the sea.',
      'Boca do Inferno': 'Waves boom in a collapsed cave.',
      'Guincho beach': 'Cycle out along the shore, and stay for sunset.',
    }),
  ],
  Kyoto: [
    day('Castle and palace', 'steady', 33, {
      'Nijō Castle': 'The floors chirp underfoot, to give away intruders.',
      'Imperial Palace': 'Wide gravel avenues and very old pines.',
      Pontochō: 'One narrow lane of lanterns and small counters.',
    }),
    day('Into the mountains', 'full', 52, {
      Kurama: 'A small train climbs through the maples.',
      'Cedar path': 'Over the ridge, on a floor of tangled roots.',
      Kibune: 'Lunch on a platform above the stream.',
    }),
    day('A day in Nara', 'steady', 45, {
      'Tōdai-ji': 'A bronze Buddha in a vast wooden hall.',
      'Kasuga Taisha': 'Mossy lanterns, with deer between them.',
      Naramachi: 'Merchants’ houses, now cafés and workshops.',
    }),
  ],
};
