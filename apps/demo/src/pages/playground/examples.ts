const recipe = {
  type: 'object',
  properties: {
    name: { type: 'string' },
    serves: { type: 'integer' },
    difficulty: { enum: ['easy', 'medium', 'hard'] },
    vegetarian: { type: 'boolean' },
    steps: { type: 'array', items: { type: 'string' }, description: 'One action each' },
  },
  required: ['name', 'serves', 'difficulty', 'vegetarian', 'steps'],
};

export const SCHEMA = JSON.stringify(recipe, null, 2);

/** Scripted to show the faults that models make. */
export const EXAMPLES = {
  'Broken syntax': `Sure! Here is the recipe:

\`\`\`json
{
  name: 'Pea soup',
  "serves": 4, // or two, twice
  "difficulty": "easy"
  "vegetarian": True,
  "steps": [
    "Soften an onion",
    "Add the peas and a "pinch" of mint",
    "Blend",
  ],
}
\`\`\``,
  'Wrong types': `{"recipe": {
  "Name": "Pea soup",
  "serves": "4 people",
  "difficulty": "It is fairly EASY",
  "vegetarian": "true",
  "steps": "Boil and blend",
  "calories": 180
}}`,
  'One bad field': `{
  "name": "Pea soup",
  "serves": "a few",
  "difficulty": "easy",
  "vegetarian": true,
  "steps": ["Boil", "Blend"]
}`,
  'Cut off': `{"name": "Pea soup", "serves": 4, "steps": ["Soften an onion", "Add the pe`,
};
