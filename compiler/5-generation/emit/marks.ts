/** Takes out of lowered code what was only there to steer the lowering. Source maps still hold. */
import {KEEP_MARK, SELF_MARK, type FileAnalysis} from '../../3-analysis/classes/result.ts';

const KEEPING = new RegExp(`${KEEP_MARK}\\(.*\\);`, 'g');

/** Each of these statements has a line to itself, which stays. */
export function withoutKeepMarks(code: string): string {
  return code.replace(KEEPING, '');
}

/** Also blanks the marks on classes' own names, with as many spaces. */
export function unmarked(code: string, {classes}: FileAnalysis): string {
  return classes.reduce(
    (text, {declaration: {name}}) =>
      text.replaceAll(name + SELF_MARK, () => name.padEnd(name.length + SELF_MARK.length)),
    withoutKeepMarks(code),
  );
}
