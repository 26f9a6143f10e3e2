// An option has one value in a spec, but its spellings may differ: `-u, -U NUM, --unified[=NUM]`.
import type { Page } from "../../pages/page.ts";
import type { Option } from "../../parse/spec.ts";
import { perPage, termsOf } from "./help-text.ts";

/** The option as this one spelling of it behaves. */
export function asSpelt(page: Page, option: Option, flag: string): Option {
  const { value } = option;
  const [passage] = value && option.flags.length > 1 ? termsOf(page, flag) : [];
  const spellings = passage?.term.split(/, +(?=-)/) ?? [];
  if (!value || !passage || spellings.length < 2) return option;
  if (spellings.some((one) => one.startsWith(`${flag} `) && /^\S+ [\w<]/.test(one)))
    return { ...option, value: { ...value, optional: false } };
  if (!spellings.includes(flag)) return option;
  const hasValuedLetter = flag.length === 2 && spellings.some((one) => /^-\w [\w<]/.test(one));
  if (hasValuedLetter && value.optional) return { ...option, value: undefined };

  // In `-p, --style=slash`, the letter is short for one value of an option that is defined elsewhere.
  const [, long = "", literal] = spellings.map((one) => /^(--[\w-]+)=([a-z][a-z-]*)$/.exec(one)).find(Boolean) ?? [];
  const isShorthand =
    literal && literal !== value.name.toLowerCase() && termsOf(page, long).some(({ flags }) => !flags.includes(flag));
  return isShorthand ? { ...option, value: undefined, description: passage.text } : option;
}

/** Whether the help shows a value right after this very spelling, as in `-i[SUFFIX]`. */
export const isShownWithValue = perPage((page, flag) =>
  [...termsOf(page, flag).map(({ term }) => term), ...page.spec.usage].some((text) =>
    text
      .split(flag)
      .slice(1)
      .some((after) => /^( ?[[<]| [A-Z]{2})(?!-)/.test(after)),
  ),
);
