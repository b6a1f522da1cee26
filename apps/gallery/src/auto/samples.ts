import type { Schema } from 'fieldstream';
import schemas from './pydantic/schemas.json';
import { cv, invoice, lesson, meeting, research } from './pydantic/values';
import * as comparison from './zod/comparison';
import * as outline from './zod/outline';
import * as quiz from './zod/quiz';
import * as recipe from './zod/recipe';
import * as review from './zod/review';

export interface Sample {
  schema: Schema;
  value: unknown;
}

/** Five schemas from Zod and five from pydantic, each with a scripted, made-up answer. */
export const samples = {
  recipe,
  quiz,
  comparison,
  outline,
  review,
  invoice: { schema: schemas.Invoice, value: invoice },
  cv: { schema: schemas.CurriculumVitae, value: cv },
  lesson: { schema: schemas.LessonPlan, value: lesson },
  research: { schema: schemas.Research, value: research },
  meeting: { schema: schemas.MeetingNotes, value: meeting },
} satisfies Record<string, Sample>;
