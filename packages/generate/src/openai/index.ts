export { createOpenAIBatcher, type OpenAIBatcherOptions } from './batcher';
