import assert from 'node:assert/strict';
import { generate } from 'fieldstream/generate';

assert.throws(() => generate({ model: 'any', prompt: 'Hello.' }), /needs version 5, 6 or 7/);
