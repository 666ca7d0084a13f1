import { fold } from './words.js';

/** One way to cut a text in two. */
export interface Split {
  readonly day: string;
  readonly time: string;
}

export const ISO_WALL_CLOCK = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d(?:\.\d{1,3})?)?)$/;
const DAY_AND_YEAR = /\d\D+\d/;
/** Where a day may end and its time begin, or the reverse: at a space, a comma or the end of a word. */
const BOUNDARY = /[,:]? |,|(?<=[\p{L}\p{M}])(?=\d)|(?<=\p{Script=Han})/gu;
/** Each boundary costs two readings, and no locale writes more than this. */
const MAX_BOUNDARIES = 20;

/** Every way to cut a text into a day and a time. Some locales put the time first. */
export function splitsOf(text: string): Split[] {
  const iso = ISO_WALL_CLOCK.exec(text);
  if (iso) return [{ day: iso[1], time: iso[2] }];

  const folded = fold(text).replace(/(?<=\d)t(?=\d)/, ' ');
  const boundaries = [...folded.matchAll(BOUNDARY)];
  if (boundaries.length > MAX_BOUNDARIES) return [];
  return boundaries
    .flatMap((boundary): Split[] => {
      const before = folded.slice(0, boundary.index);
      const after = folded.slice(boundary.index + boundary[0].length);
      return [
        { day: before, time: after },
        { day: after, time: before }
      ];
    })
    .filter(({ day }) => DAY_AND_YEAR.test(day));
}
