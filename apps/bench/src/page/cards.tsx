// One card, drawn by hand and by the kit. Both end on the same elements and text.
import type { Field } from 'fieldstream';
import { StreamBadge, StreamList, StreamNumber, StreamText } from 'fieldstream/ui';
import { memo } from 'react';
import type { Card } from '../schema';

export type PartialCard = Partial<Omit<Card, 'tags'>> & { tags?: (string | undefined)[] };
type Primitives = Omit<PartialCard, 'tags'> & { tags?: string };

const euros = { style: 'currency', currency: 'EUR' } as const;
const money = new Intl.NumberFormat('en-US', euros);

/** No peer keeps identities that `memo` could use, so this card takes only primitives. */
export const PlainCard = memo(function PlainCard(card: Primitives) {
  return (
    <article>
      <h2>{card.title}</h2>
      <span>{card.kind}</span>
      <span>{card.price === undefined ? null : money.format(card.price)}</span>
      <p>{card.body}</p>
      <ul>
        {card.tags?.split('\n').map((tag, i) => (
          <li key={i}>{tag}</li>
        ))}
      </ul>
    </article>
  );
});

export const KitCard = memo(function KitCard({ card }: { card: Field<Card> }) {
  return (
    <article>
      <StreamText field={card.title} as="h2" />
      <StreamBadge field={card.kind} />
      <StreamNumber field={card.price} format={euros} locale="en-US" />
      <StreamText field={card.body} as="p" lines={2} />
      <StreamList field={card.tags} as="ul">
        {(tag) => <StreamText field={tag} as="li" width="4em" />}
      </StreamList>
    </article>
  );
});
