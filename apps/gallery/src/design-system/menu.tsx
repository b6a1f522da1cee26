import type { Field } from 'fieldstream';
import { StreamBadge, StreamList, StreamNumber, StreamText } from 'fieldstream/ui';
import { z } from 'zod';
import { Badge, Card, CardDescription, CardTitle, Skeleton } from './ui';

export const Menu = z.object({
  title: z.string(),
  dishes: z.array(
    z.object({
      name: z.string(),
      description: z.string(),
      course: z.enum(['starter', 'main', 'dessert']),
      price: z.number(),
    }),
  ),
});
export type Menu = z.infer<typeof Menu>;

const euros = { style: 'currency', currency: 'EUR' } as const;

export const MenuView = ({ menu }: { menu: Field<Menu> }) => (
  <section className="space-y-4">
    <StreamText
      field={menu.title}
      as="h2"
      className="text-2xl font-bold tracking-tight"
      skeleton={<Skeleton className="w-64" />}
    />
    <StreamList field={menu.dishes} className="grid gap-4 sm:grid-cols-3">
      {(dish) => (
        <Card>
          <StreamText field={dish.name} as={CardTitle} skeleton={<Skeleton className="w-32" />} />
          <StreamText
            field={dish.description}
            as={CardDescription}
            className="min-h-10 grow data-[status=interrupted]:italic"
            skeleton={<Skeleton className="w-full" />}
          />
          <div className="flex items-center justify-between">
            <StreamBadge
              field={dish.course}
              as={Badge}
              variant="secondary"
              skeleton={<Skeleton className="w-8" />}
            />
            <StreamNumber
              field={dish.price}
              format={euros}
              className="font-medium tabular-nums"
              skeleton={<Skeleton className="w-12" />}
            />
          </div>
        </Card>
      )}
    </StreamList>
  </section>
);
