export type { ParseOptions, ParseResult, ParserLimits } from './options';
export { createParser, parse, type Parser } from './parser';
export { parseStream, parseText, type TextSource } from './stream';
