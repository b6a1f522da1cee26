// Stand-ins for an app's own components, in the manner of shadcn/ui. They know nothing of streams.
import { cva, type VariantProps } from 'class-variance-authority';
import { clsx, type ClassValue } from 'clsx';
import type { ComponentProps } from 'react';
import { twMerge } from 'tailwind-merge';

const cn = (...classes: ClassValue[]) => twMerge(clsx(classes));

export const Card = ({ className, ...props }: ComponentProps<'article'>) => (
  <article
    className={cn(
      'flex flex-col gap-3 rounded-xl border border-border bg-card p-5 shadow-xs',
      className,
    )}
    {...props}
  />
);

export const CardTitle = ({ className, ...props }: ComponentProps<'h3'>) => (
  <h3 className={cn('font-semibold tracking-tight', className)} {...props} />
);

export const CardDescription = ({ className, ...props }: ComponentProps<'p'>) => (
  <p className={cn('text-sm text-muted-foreground', className)} {...props} />
);

const badge = cva('inline-flex h-5 items-center rounded-md px-2 text-xs font-medium', {
  variants: { variant: { default: 'bg-primary text-card', secondary: 'bg-muted' } },
  defaultVariants: { variant: 'default' },
});

export const Badge = ({
  className,
  variant,
  ...props
}: ComponentProps<'span'> & VariantProps<typeof badge>) => (
  <span className={cn(badge({ variant }), className)} {...props} />
);

export const Skeleton = ({ className, ...props }: ComponentProps<'span'>) => (
  <span
    aria-hidden
    className={cn(
      'inline-block h-[1em] max-w-full rounded-md bg-muted align-middle motion-safe:animate-pulse',
      className,
    )}
    {...props}
  />
);
