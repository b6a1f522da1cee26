// Scripted samples that several stories share.
import { z } from 'zod';

export const Stops = z.array(z.object({ place: z.string(), note: z.string(), cost: z.number() }));

export const stops = [
  { place: 'The castle', note: 'Go before the crowds', cost: 15 },
  { place: 'Tile museum', note: 'Lunch in the cloister', cost: 8 },
  { place: 'River ferry', note: 'Best at sunset', cost: 3 },
];

export const invalidStops = [stops[0], { ...stops[1], cost: 'varies' }];

export const Trip = z.object({
  title: z.string(),
  startsOn: z.iso.date(),
  pace: z.enum(['Relaxed', 'Packed']),
  travellers: z.int().positive(),
  stops: Stops,
});

export const trip: z.infer<typeof Trip> = {
  title: 'A slow day in Lisbon',
  startsOn: '2027-05-14',
  pace: 'Relaxed',
  travellers: 2,
  stops: stops.slice(0, 2),
};

export const invalidTrip = { ...trip, travellers: 0, stops: invalidStops };

export const answer = `## Getting around

The centre is **small but steep**, so ride up and walk down. See [the route map](https://example.com/map).

- Trams for the *old quarters*
- The metro for **the airport and both main stations**

| Ticket | Price |
| --- | ---: |
| Single | €2 |
| Day pass | €7 |

> Tap your card at the \`IN\` gate, even when it is open.

\`\`\`js
const best = rides > 3 ? 'pass' : 'single';
\`\`\``;
