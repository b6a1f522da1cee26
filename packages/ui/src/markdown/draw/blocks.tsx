import type { Token, Tokens } from 'marked';
import { Fragment, memo, useContext, type ReactNode } from 'react';
import type { ListItem } from '../read/numbering';
import { childrenOf, MAX_DEPTH } from '../read/tokens';
import type { BlockToken, Leaf, LinkDefinition, Piece } from '../read/tokens';
import { CodeBlock } from './code';
import { Formula } from './formula';
import { Inline } from './inline';
import { element, SettingsContext, UrlsInUseContext, type Settings, type Tag } from './settings';

const GROUP = 64;

interface PiecesProps {
  pieces: Piece[];
  depth: number;
}

const One = /* @__PURE__ */ memo(function One({ piece, depth }: { piece: Piece; depth: number }) {
  const settings = useContext(SettingsContext);
  return Array.isArray(piece) ? row(piece, settings) : draw(piece, settings, depth);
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

const all = (tokens: Token[], settings: Settings, depth: number) =>
  tokens.map((token, index) => <Fragment key={index}>{draw(token, settings, depth + 1)}</Fragment>);

function row(cells: Tokens.TableCell[], settings: Settings): ReactNode {
  const inside = cells.map((cell, key) => {
    const heads = cell.header && cell.text;
    const props = {
      key,
      scope: heads ? 'col' : undefined,
      style: cell.align ? { textAlign: cell.align } : undefined,
    };
    return element(settings, heads ? 'th' : 'td', props, <Inline leaf={cell} inCell />);
  });
  return element(settings, 'tr', null, inside);
}

const BARE = ['text', 'paragraph', 'source', 'definition'];

/** The first paragraph is always bare, so an item looks the same when its list turns loose. */
function contents(token: Token, settings: Settings, depth: number): ReactNode {
  const tokens = childrenOf(token) as Token[];
  const bare = tokens[0] && BARE.includes(tokens[0].type) ? tokens.shift() : undefined;
  return (
    <>
      {bare && <Inline leaf={bare as Leaf} />}
      {all(tokens, settings, depth)}
    </>
  );
}

const sourceLine = (leaf: Leaf, settings: Settings) =>
  element(settings, 'p', { className: 'fs-source' }, <Inline leaf={leaf} />);

/** A definition is seen through the links that use it. If the text ends with none, it shows itself. */
function UnusedDefinition({ token }: { token: LinkDefinition }): ReactNode {
  const settings = useContext(SettingsContext);
  const inUse = useContext(UrlsInUseContext);
  return inUse && !inUse.has(token.href) && sourceLine(token, settings);
}

function draw(generic: Token, settings: Settings, depth: number): ReactNode {
  if (depth > MAX_DEPTH) return generic.raw;
  const token = generic as BlockToken;
  const { edge } = generic as Leaf;

  switch (token.type) {
    case 'text':
    case 'paragraph':
      return element(settings, 'p', null, <Inline leaf={token} />);
    case 'heading':
      return element(settings, `h${token.depth}` as Tag, null, <Inline leaf={token} />);
    case 'blockquote':
      return element(
        settings,
        'blockquote',
        null,
        all(childrenOf(token) as Token[], settings, depth),
      );
    case 'hr':
      return element(settings, 'hr', null);
    case 'code':
      return <CodeBlock token={token} />;
    case 'math': {
      const caret = edge && <span className="fs-caret" />;
      return <Formula token={token} as="div" growing={edge?.ending === 'growing'} caret={caret} />;
    }
    case 'list': {
      const start = token.ordered && token.start !== 1 ? token.start : undefined;
      return element(
        settings,
        token.ordered ? 'ol' : 'ul',
        { start },
        blocks(token.items, depth + 1),
      );
    }
    case 'list_item': {
      const label = settings.labels[token.checked ? 'yes' : 'no'];
      const box = token.task && (
        <input type="checkbox" checked={token.checked} disabled aria-label={label} />
      );
      const { value } = token as ListItem;
      return element(
        settings,
        'li',
        value === undefined ? null : { value },
        box,
        contents(token, settings, depth),
      );
    }
    case 'table': {
      const style = { minInlineSize: `calc(${token.header.length} * var(--fs-column, 7em))` };
      const head = <thead>{row(token.header, settings)}</thead>;
      const body = <tbody>{blocks(token.rows, depth + 1)}</tbody>;
      return (
        <div className="fs-table" tabIndex={0}>
          {element(settings, 'table', { style }, head, body)}
        </div>
      );
    }
    case 'footnote':
      return (
        <div className="fs-footnote" role="note" id={token.id}>
          <span className="fs-footnote-label">{`[${token.label.slice(1)}] `}</span>
          <div>{contents(token, settings, depth)}</div>
        </div>
      );
    case 'source':
      return sourceLine(token, settings);
    case 'definition':
      return <UnusedDefinition token={token} />;
    default:
      return token.raw;
  }
}
