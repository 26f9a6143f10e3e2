type Paint = (text: string) => string;

/** Styles named for what they mark. They use the terminal's own palette, so they suit a light or a dark theme. */
export type Style = {
  isColored: boolean;
  heading: Paint;
  command: Paint;
  flag: Paint;
  placeholder: Paint;
  /** A word that the user searched for. */
  match: Paint;
  quiet: Paint;
  good: Paint;
  warning: Paint;
  error: Paint;
  bold: Paint;
  inverse: Paint;
};

export function createStyle(isColored: boolean): Style {
  const paint = (on: string, off: string): Paint =>
    isColored ? (text) => text && `\x1b[${on}m${text}\x1b[${off}m` : (text) => text;
  const both =
    (outer: Paint, inner: Paint): Paint =>
    (text) =>
      outer(inner(text));
  const bold = paint("1", "22");
  return {
    isColored,
    heading: bold,
    command: both(bold, paint("32", "39")),
    flag: paint("36", "39"),
    placeholder: paint("3", "23"),
    match: both(bold, paint("4", "24")),
    quiet: paint("2", "22"),
    good: paint("32", "39"),
    // Yellow cannot be read on white.
    warning: both(bold, paint("35", "39")),
    error: both(bold, paint("31", "39")),
    bold,
    inverse: paint("7", "27"),
  };
}

/** Where text will be shown. */
export type Canvas = { width: number; style: Style };
