import type { MarkedToken, Token, Tokens } from 'marked';
import {
  createContext,
  createElement,
  Fragment,
  memo,
  useContext,
  type ComponentProps,
  type ComponentType,
  type Context,
  type ElementType,
  type JSX,
  type ReactNode,
} from 'react';
import type { StreamLabels } from '../part/config';
import { LINK_REL, safeHref, safeImageSrc } from '../part/url';
import { longText } from '../text/long-text';
import { decodeEntities } from './entities';
import { CARET } from './reader';

// prettier-ignore
type Tag =
  | 'h1' | 'h2' | 'h3' | 'h4' | 'h5' | 'h6' | 'p' | 'blockquote' | 'hr' | 'pre' | 'code'
  | 'ul' | 'ol' | 'li' | 'table' | 'tr' | 'th' | 'td' | 'a' | 'img' | 'em' | 'strong' | 'del';

/** What to render for each tag: another tag, or a component that takes its props. */
export type MarkdownComponents = {
  [Name in Tag]?: keyof JSX.IntrinsicElements | ComponentType<ComponentProps<Name>>;
};

export interface Settings {
  components: MarkdownComponents | undefined;
  imageHosts: readonly string[] | undefined;
  labels: StreamLabels;
}

export const SettingsContext: Context<Settings> = /* @__PURE__ */ createContext({} as Settings);

/** Deeper than this is not writing, and would overflow the stack of a server render. */
const MAX_DEPTH = 24;
const GROUP = 64;

/** A block, list item or table row. */
type Piece = Token | Tokens.TableCell[];

interface PiecesProps {
  pieces: Piece[];
  depth: number;
}

const One = /* @__PURE__ */ memo(function One({ piece, depth }: { piece: Piece; depth: number }) {
  const settings = useContext(SettingsContext);
  return Array.isArray(piece) ? row(piece, settings, depth) : draw(piece, settings, depth);
});

const Group = /* @__PURE__ */ memo(
  function Group({ pieces, depth }: PiecesProps) {
    return pieces.map((piece, index) => <One key={index} piece={piece} depth={depth} />);
  },
  (a, b) => a.pieces.length === b.pieces.length && a.pieces.every((p, i) => p === b.pieces[i]),
);

/** Renders only the pieces whose token is new, and visits only their groups. */
export function blocks(pieces: Piece[], depth = 0): ReactNode {
  return Array.from({ length: Math.ceil(pieces.length / GROUP) }, (_, index) => (
    <Group key={index} pieces={pieces.slice(index * GROUP, (index + 1) * GROUP)} depth={depth} />
  ));
}

function element({ components }: Settings, tag: Tag, props: object | null, ...inside: ReactNode[]) {
  return createElement((components?.[tag] ?? tag) as ElementType, props, ...inside);
}

function all(tokens: Token[] | undefined, settings: Settings, depth: number): ReactNode {
  return tokens?.map((token, index) => {
    const node = draw(token, settings, depth + 1);
    return typeof node === 'string' ? node : <Fragment key={index}>{node}</Fragment>;
  });
}

function row(cells: Tokens.TableCell[], settings: Settings, depth: number): ReactNode {
  const inside = cells.map(({ header, align, text, tokens }, key) => {
    const heads = header && text;
    const props = {
      key,
      scope: heads ? 'col' : undefined,
      style: align ? { textAlign: align } : undefined,
    };
    return element(settings, heads ? 'th' : 'td', props, all(tokens, settings, depth));
  });
  return element(settings, 'tr', null, inside);
}

function draw(generic: Token, settings: Settings, depth: number): ReactNode {
  if (generic.type === CARET) return <span className="fs-caret" />;
  if (depth > MAX_DEPTH) return generic.raw;
  const token = generic as MarkedToken;
  const inside = (tokens = (generic as Tokens.Generic).tokens) => all(tokens, settings, depth);
  const wrap = (tag: Tag, props: object | null = null, children = inside()) =>
    element(settings, tag, props, children);

  switch (token.type) {
    case 'text':
      return token.tokens ? wrap('p') : decodeEntities(token.raw);
    case 'escape':
      return token.text;
    case 'paragraph':
      return wrap('p');
    case 'heading':
      return wrap(`h${token.depth}` as Tag);
    case 'blockquote':
    case 'em':
    case 'strong':
    case 'del':
      return wrap(token.type);
    case 'br':
      return <br />;
    case 'hr':
      return element(settings, 'hr', null);
    case 'codespan':
      return wrap('code', null, token.text);
    case 'code': {
      const language = token.lang?.match(/^[\w+#-]+/)?.[0];
      // A highlighter wants the code as one string.
      const code = settings.components?.code ? token.text : longText(token.text);
      const props = { className: language && `language-${language}` };
      return element(settings, 'pre', { tabIndex: 0 }, wrap('code', props, code), inside());
    }
    case 'list': {
      const start = token.ordered && token.start !== 1 ? token.start : undefined;
      return wrap(token.ordered ? 'ol' : 'ul', { start }, blocks(token.items, depth + 1));
    }
    case 'list_item': {
      // The first paragraph is always bare, so an item looks the same when its list turns loose.
      const [first, ...rest] = token.tokens.filter(({ type }) => type !== 'checkbox');
      const bare = first?.type === 'text' || first?.type === 'paragraph';
      const label = settings.labels[token.checked ? 'yes' : 'no'];
      return element(
        settings,
        'li',
        null,
        token.task && <input type="checkbox" checked={token.checked} disabled aria-label={label} />,
        inside(bare ? (first as Tokens.Generic).tokens : first && [first]),
        inside(rest),
      );
    }
    case 'table': {
      const style = { minInlineSize: `calc(${token.header.length} * var(--fs-column, 7em))` };
      const head = <thead>{row(token.header, settings, depth)}</thead>;
      const body = <tbody>{blocks(token.rows, depth + 1)}</tbody>;
      return (
        <div className="fs-table" tabIndex={0}>
          {element(settings, 'table', { style }, head, body)}
        </div>
      );
    }
    case 'link': {
      // A bare URL is taken as written, references and all.
      const bare = !token.raw.startsWith('[');
      const href = safeHref(bare ? token.href : decodeEntities(token.href));
      const text = bare ? token.text : token.tokens[0] ? inside() : token.href;
      return href
        ? wrap('a', { href, title: token.title ?? undefined, rel: LINK_REL }, text)
        : text;
    }
    case 'image': {
      const src = safeImageSrc(decodeEntities(token.href), settings.imageHosts ?? []);
      const alt = decodeEntities(token.text);
      if (!src)
        return <span className="fs-markdown-alt">{alt || settings.labels.imageUnavailable}</span>;
      const title = token.title ?? undefined;
      return element(settings, 'img', {
        src,
        alt,
        title,
        loading: 'lazy',
        referrerPolicy: 'no-referrer',
      });
    }
    default:
      return null;
  }
}
