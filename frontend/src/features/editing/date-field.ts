interface Day {
  readonly year: number;
}

interface DateTexts {
  parseDate(text: string): Day | false | undefined;
  formatDate(day: Day): string;
}

const strict = new WeakSet<DateTexts>();

/**
 * Has the stock date editor read only a date as it writes one itself. It hands any other text to
 * the server. Flow gives a picker new functions with each locale, so this runs before every input.
 * It cannot run after one, since the picker then writes its value over the typed text.
 */
export function leaveDateToServer({ target }: Event): void {
  const picker = (target as Element).closest<Element & { i18n: DateTexts }>(
    '[data-read-on-server]',
  );
  if (!picker || strict.has(picker.i18n)) return;
  const { parseDate, formatDate } = picker.i18n;
  const texts: DateTexts = {
    ...picker.i18n,
    parseDate(text) {
      const day = parseDate(text);
      return day && formatDate(day) === text ? day : undefined;
    },
  };
  picker.i18n = texts;
  strict.add(picker.i18n);
}
