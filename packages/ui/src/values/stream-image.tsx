import type { FieldRef } from '@fieldstream/client';
import { useField } from '@fieldstream/react';
import { useState, type ImgHTMLAttributes, type ReactNode } from 'react';
import { useConfig } from '../part/config';
import { definePart, renderPart, type Part } from '../part/part';
import { bones } from '../part/skeleton';
import { isOpen, wholeOnly } from '../part/status';
import { safeImageSrc } from '../part/url';

export interface StreamImageProps {
  /** The URL. */
  field: FieldRef<string | null | undefined>;
  /** What the image shows. Pass `""` if it is decoration. */
  alt: string;
  /** Width over height of the box. Default 16 / 9. */
  ratio?: number | string;
  /** Hosts that it may come from. Default: those of `StreamConfig`, or else any. */
  imageHosts?: readonly string[];
  /** Shown in the box when there is no image, it is not allowed, or it fails to load. */
  fallback?: ReactNode;
  /** For the `<img>` inside the box. */
  imgProps?: Omit<ImgHTMLAttributes<HTMLImageElement>, 'src' | 'srcSet' | 'alt'>;
}

/** An image in a box that keeps its size. Nothing is requested until the URL is complete and safe. */
export const StreamImage: Part<'span', StreamImageProps> =
  /* @__PURE__ */ definePart<StreamImageProps>(function StreamImage(
    { field, alt, ratio, imageHosts, fallback, imgProps, style, ...props },
    ref,
  ) {
    const { status, value, issue } = useField(field, wholeOnly);
    const config = useConfig();
    const hosts = imageHosts ?? config.imageHosts;
    const src = status === 'complete' ? safeImageSrc(value, hosts) : undefined;
    const [failed, fail] = useState<string>();
    // The next stream gets a fresh try at the same URL.
    if (failed && failed !== src) fail(undefined);

    let content: ReactNode;
    if (isOpen(status)) {
      content = bones(status, { shape: 'block' });
    } else if (src && src !== failed) {
      content = (
        <img
          loading="lazy"
          decoding="async"
          referrerPolicy="no-referrer"
          {...imgProps}
          // Inline, so that it cannot overflow with no stylesheet either.
          style={{ maxWidth: '100%', ...imgProps?.style }}
          src={src}
          alt={alt}
          onError={(event) => {
            fail(src);
            imgProps?.onError?.(event);
          }}
          // An image from the server may have failed before React was listening.
          ref={(image) => {
            if (image?.complete && image.currentSrc) image.decode().catch(() => fail(src));
          }}
        />
      );
    } else {
      content = (
        <span className="fs-image-fallback">
          {fallback === undefined ? alt || config.labels.imageUnavailable : fallback}
        </span>
      );
    }
    const box = { ...props, style: ratio ? { aspectRatio: String(ratio), ...style } : style };
    return renderPart(box, ref, 'fs-image', status, content, {
      title: issue,
      'data-failed': value && (!src || failed) ? '' : undefined,
    });
  });
