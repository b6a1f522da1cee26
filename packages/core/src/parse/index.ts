export type { ParseOptions, ParseResult, ParserLimits } from './options';
export { createAnswerParser, createParser, parse, type AnswerParser, type Parser } from './parser';
export * from './stream';
