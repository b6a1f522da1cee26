import {
  applyPatches,
  childOf,
  hint,
  splitPointer,
  type Json,
  type JsonSchema,
  type Patch,
} from '@fieldstream/core';
import type { Parsing } from '../attempt/answer';
import type { FlatSchema } from '../schema/flat';
import { formatOutline } from '../schema/format';
import { Outline } from '../schema/outline';
import { joinLines } from '../schema/wording';
import { createEditor, type Editor } from './editor';
import { showValue, type Method } from './method';

const POINTER = { type: 'string', ...hint({ whole: true }) };

const edit = (ops: string[], members: Record<string, JsonSchema>): JsonSchema => ({
  type: 'object',
  properties: { op: { type: 'string', enum: ops }, ...members },
  required: ['op', ...Object.keys(members)],
});

const EDITS: JsonSchema = {
  type: 'array',
  items: {
    anyOf: [
      edit(['replace', 'add'], { path: POINTER, value: {} }),
      edit(['remove'], { path: POINTER }),
      edit(['move'], { from: POINTER, path: POINTER }),
    ],
  },
};

const RULES = `List the edits to make. Change as little as you can, and repeat nothing that stays.
- A path is a JSON Pointer, such as /list/0/name. Indexes count from 0, and always mean the value as shown above.
- "add" inserts into a list before that index, or at its end with /list/-.
- "move" takes the item at "from", and puts it at the index that it should end up at.`;

/** The model lists edits, and each is made as it arrives. */
export function byEdits(schema: FlatSchema, earlier: Json, parsing: Parsing): Method {
  const type = Object.keys(schema.root).length && formatOutline(new Outline(schema));
  return {
    question: {
      schema: { root: EDITS, defs: {} },
      key: 'edits',
      instruction: joinLines(showValue(earlier), type && `Its type:\n${type}\n`, RULES),
    },
    locate: ({ path, message }) => ({ path: '', message: `At /edits${path}: ${message}` }),
    canMend: () => true,
    start(draft) {
      let edits: Json | undefined;
      let editor: Editor = createEditor(draft, schema, parsing);
      /** How many edits have been made. The next may be under way. */
      let made = 0;

      /** A new attempt, or a repair that takes back what an edit was made from. */
      function takesBack({ op, path }: Patch): boolean {
        const [index, key] = splitPointer(path);
        if (op === 'done') return false;
        if (index === undefined || Number(index) < made) return true;
        return Number(index) === made && editor.isWriting() && key !== 'value';
      }

      function makeUpTo(count: number): void {
        for (; made < count; made++) editor.make(childOf(edits, made), made);
      }

      return {
        write(patches, repairs) {
          for (const patch of patches) {
            if (takesBack(patch)) {
              draft.reset();
              editor = createEditor(draft, schema, parsing);
              made = 0;
            }
            edits = applyPatches(edits, [patch]);
            const [index, key] = splitPointer(patch.path);
            if (patch.op === 'done' && index && key === undefined) makeUpTo(Number(index) + 1);
          }
          editor.preview(childOf(edits, made));
          draft.write(
            [],
            repairs.map((repair) => ({ ...repair, path: '' })),
          );
        },
        finish(answer) {
          edits = answer;
          makeUpTo(Array.isArray(edits) ? edits.length : 0);
          return editor.issues;
        },
      };
    },
  };
}
