import { z } from 'zod';

export const schema = z.object({
  title: z.string(),
  level: z.enum(['beginner', 'intermediate', 'advanced']),
  timeLimitMinutes: z.int(),
  questions: z.array(
    z.object({
      question: z.string(),
      options: z.array(z.string()).length(3),
      correctOption: z.string(),
      points: z.int(),
      explanation: z.string(),
    }),
  ),
});

export const value: z.input<typeof schema> = {
  title: 'The night sky',
  level: 'beginner',
  timeLimitMinutes: 5,
  questions: [
    {
      question: 'Why do we always see the same side of the Moon?',
      options: ['It does not turn', 'It turns once in each orbit', 'The far side is always dark'],
      correctOption: 'It turns once in each orbit',
      points: 2,
      explanation: 'Tides slowed its spin until a turn took exactly as long as an orbit.',
    },
    {
      question: 'Which planet looks brightest from the Earth?',
      options: ['Mars', 'Jupiter', 'Venus'],
      correctOption: 'Venus',
      points: 1,
      explanation:
        'It comes closest to us, and its clouds reflect most of the light that they get.',
    },
  ],
};
