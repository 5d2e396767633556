// The sizes of a maker's table, which are often bare numbers.

export const SIZE = /^(?:DN ?|NPS ?)?\d[\d/. ¼½¾-]*(?:"|″|in\.?|inch|mm)?$|^[¼½¾]"?$/i;

const UNITS = [/\b(NPS|inch(es)?)\b|\bin\b(?! ?[%°]| (percent|deg))/i, /\b(DN|mm)\b/i];
/** With its unit, which is not that of the sizes. */
const OTHER_LENGTH =
  /(stroke|travel|lift|port|seat|orifice|bore|stem|hub|sitz|course|si[èe]ge)[a-z .]{0,10}[,([]* ?(mm|in(ch(es)?)?)\b/gi;

/** Gives a bare size the unit that the heading names first, or else the one that all the `sizes` suggest. */
export function sizeReader(heading: string, sizes: number[], flag: (text: string) => void): (text: string) => string {
  const [inches = -1, millimetres = -1] = UNITS.map((unit) => heading.replace(OTHER_LENGTH, "").search(unit));
  const isSaid = inches >= 0 || millimetres >= 0;
  // No valve is made in 15, 25 or 65 inches.
  const isDn = isSaid
    ? millimetres >= 0 && (inches < 0 || millimetres < inches)
    : sizes.some((size) => [15, 25, 65].includes(size) || size > 48);
  return (text) => {
    if (/[a-z"″]/i.test(text)) return text;
    if (!isSaid) flag(`The table gives no unit for its sizes. They are taken as ${isDn ? "DN" : "inches"}.`);
    return isDn ? `DN${text}` : `${text} in`;
  };
}
