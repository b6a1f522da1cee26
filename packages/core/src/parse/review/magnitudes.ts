// Words that multiply a number, such as `ezer` and `ล้าน`, from the runtime's own tables.

const LOCALES =
  'en de fr es pt it nl sv da nb fi et pl cs hr ru uk bg tr id ro hu el he ar fa ur hi bn ta th vi sw';
/** Languages decline these words by the number before them. */
const COUNTS = [1, 2, 5];

let known: Set<string> | undefined;

const wordsIn = (text: string) => text.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? [];

function learnWords(): Set<string> {
  const words = new Set<string>();
  for (const locale of LOCALES.split(' ')) {
    const format = new Intl.NumberFormat(locale, { notation: 'compact', compactDisplay: 'long' });
    for (let power = 3; power <= 12; power++) {
      for (const count of COUNTS) {
        for (const word of wordsIn(format.format(count * 10 ** power))) words.add(word);
      }
    }
  }
  return words;
}

/** True if any word of `text` is one. English may put it in the plural: `in thousands`. */
export function namesMagnitude(text: string): boolean {
  return wordsIn(text).some((word) => {
    known ??= learnWords();
    return word === 'hundred' || known.has(word) || known.has(word.replace(/s$/, ''));
  });
}
