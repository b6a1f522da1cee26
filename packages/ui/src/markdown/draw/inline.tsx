import type { Token, Tokens } from 'marked';
import { Fragment, memo, useContext, useMemo, type ReactNode } from 'react';
import { LINK_REL, safeHref, safeImageSrc } from '../../part/url';
import { mentionedIn } from '../read/definitions';
import { decodeEntities } from '../read/entities';
import { lexInline, unlinkLast } from '../read/inline';
import { MAX_DEPTH, textIn } from '../read/tokens';
import type { Atom, Definition, Edge, InlineToken, Leaf } from '../read/tokens';
import { Formula } from './formula';
import { Guard } from './guard';
import { DefinitionsContext, element, SettingsContext, type Settings } from './settings';

interface Place {
  settings: Settings;
  depth: number;
  growing: boolean;
  inLink?: boolean;
}

function all(tokens: Token[], outer: Place): ReactNode[] {
  const place = { ...outer, depth: outer.depth + 1 };
  return tokens.map((token, index) => {
    const node = draw(token as InlineToken, place, tokens[index - 1]);
    return typeof node === 'string' ? node : <Fragment key={index}>{node}</Fragment>;
  });
}

function draw(token: InlineToken, place: Place, previous: Token | undefined): ReactNode {
  const { settings } = place;
  if (place.depth > MAX_DEPTH) return token.raw;
  switch (token.type) {
    case 'text':
      return decodeEntities(token.raw);
    case 'escape':
      return token.text;
    case 'em':
    case 'strong':
    case 'del':
      return element(settings, token.type, null, all(token.tokens, place));
    case 'br':
      return <br />;
    case 'codespan':
      return element(settings, 'code', null, token.text);
    case 'link':
      return link(token, place, previous);
    case 'image':
      return image(token, settings);
    case 'math':
      return <Formula token={token} as="span" growing={place.growing} />;
    case 'noteref': {
      const mark = `[${token.label.slice(1)}]`;
      const props = { href: `#${token.id}`, role: 'doc-noteref' };
      const inside = token.id && !place.inLink ? element(settings, 'a', props, mark) : mark;
      return element(settings, 'sup', { className: 'fs-noteref' }, inside);
    }
    case 'custom':
      return (
        <Guard source={token.raw} fallback={token.raw}>
          <Custom token={token} />
        </Guard>
      );
    default:
      return token.raw;
  }
}

const Custom = ({ token }: { token: Atom & { type: 'custom' } }) =>
  token.syntax.render(token.match);

function link(token: Tokens.Link, place: Place, previous: Token | undefined): ReactNode {
  // A bare URL is taken as written, references and all.
  const bare = !token.raw.startsWith('[');
  const url = bare ? token.href : decodeEntities(token.href);
  const href = place.inLink ? undefined : safeHref(url);
  const inside = { ...place, inLink: place.inLink || href !== undefined };
  const text = bare ? token.text : token.tokens[0] ? all(token.tokens, inside) : url;
  if (href) {
    const props = { href, title: titleOf(token), rel: LINK_REL };
    const anchor = element(place.settings, 'a', props, text);
    // Without their brackets, the citations 1 and 2 would read as 12.
    return /^\[\d+\]$/.test(token.raw) ? <>[{anchor}]</> : anchor;
  }
  // `<xs:element>` and `handlers[name](event)` only look like links.
  if (bare || (previous?.type === 'text' && /\w$/.test(previous.raw))) return token.raw;
  // What has a scheme was meant as a link and is refused. Anything else is text that must show.
  if (!url || !token.tokens[0] || /^[^./]*[:\\]|^\/[/\\]/.test(url)) return text;
  return (
    <>
      {text}
      {` (${url})`}
    </>
  );
}

const titleOf = ({ title }: Tokens.Link | Tokens.Image) =>
  title ? decodeEntities(title) : undefined;

function image(token: Tokens.Image, settings: Settings): ReactNode {
  const src = safeImageSrc(decodeEntities(token.href), settings.imageHosts ?? []);
  const alt = decodeEntities(token.text);
  if (!src) {
    return <span className="fs-markdown-alt">{alt || settings.labels.imageUnavailable}</span>;
  }
  const props = { src, alt, title: titleOf(token), loading: 'lazy', referrerPolicy: 'no-referrer' };
  return element(settings, 'img', props);
}

interface RunProps extends Partial<Edge> {
  text: string;
  inCell: boolean;
  definitions: Definition[];
}

const sameRun = (a: RunProps, b: RunProps) =>
  (['text', 'inCell', 'ending', 'inLeaf', 'inWord'] as const).every((key) => a[key] === b[key]) &&
  a.definitions.length === b.definitions.length &&
  a.definitions.every((each, index) => each === b.definitions[index]);

const Run = /* @__PURE__ */ memo(function Run(props: RunProps) {
  const { text, inCell, definitions, ending, inLeaf, inWord } = props;
  const settings = useContext(SettingsContext);
  const { syntax } = settings;
  const tokens = useMemo(() => {
    const read = lexInline(text, { definitions, syntax, inCell, open: inLeaf });
    if (inWord) unlinkLast(read);
    return read;
  }, [text, definitions, syntax, inCell, inLeaf, inWord]);
  return (
    <>
      {all(tokens, { settings, depth: 0, growing: ending === 'growing' })}
      {ending && <span className="fs-caret" />}
    </>
  );
}, sameRun);

interface InlineProps {
  leaf: Leaf;
  inCell?: boolean;
}

/** A leaf's text. It is read again only when it changes, or a definition that it names comes. */
export function Inline({ leaf, inCell = false }: InlineProps): ReactNode {
  const defined = useContext(DefinitionsContext);
  const text = textIn(leaf);
  // A source's own label is no reference.
  const isSource = leaf.type === 'source' || leaf.type === 'definition';
  const definitions = isSource ? [] : mentionedIn(text, defined);
  return <Run text={text} inCell={inCell} definitions={definitions} {...leaf.edge} />;
}
