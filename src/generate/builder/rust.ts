import { type ReadNode, UniqueNames } from "../tree.ts";
import { type Builder, buildersOf, HEADER, type Language, type Method } from "./model.ts";
import { pascalCase, snakeCase, wordsOf } from "./names.ts";

const LANGUAGE: Language = {
  join: snakeCase,
  keywords: `abstract as async await become box break const continue crate do dyn else enum extern false final fn for
    gen if impl in let loop macro match mod move mut override priv pub ref return self static struct super trait true
    try type typeof unsafe unsized use virtual where while yield`.split(/\s+/),
  // `clone` is not here: `git clone` needs that name more, and `Clone::clone(&builder)` still works.
  reserved: ["arg", "build", "execute", "new"],
  withValue: "with",
};

const RUNTIME = `#![allow(dead_code, clippy::all, rustdoc::all)]

/// Any of the built-in number types.
pub trait Number: std::fmt::Display {}

macro_rules! numbers {
    ($($number:ty)*) => { $(impl Number for $number {})* };
}
numbers!(i8 i16 i32 i64 isize u8 u16 u32 u64 usize f32 f64);

macro_rules! builder {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Debug)]
        #[must_use]
        pub struct $name {
            words: Vec<String>,
        }

        impl $name {
            /// Adds an operand, or any other word, as it is. Words keep the order of the calls.
            pub fn arg(mut self, word: impl std::fmt::Display) -> Self {
                self.words.push(word.to_string());
                self
            }

            /// The program and its arguments.
            pub fn build(&self) -> Vec<String> {
                self.words.clone()
            }

            /// Runs the command without a shell, and captures its output.
            pub fn execute(&self) -> std::io::Result<std::process::Output> {
                std::process::Command::new(&self.words[0]).args(&self.words[1..]).output()
            }
        }
    };
}

macro_rules! choices {
    ($name:ident { $($variant:ident => $text:literal,)* }) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[allow(non_camel_case_types)]
        pub enum $name {
            $($variant,)*
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str(match self {
                    $(Self::$variant => $text,)*
                })
            }
        }
    };
}`;

/** Gives the name of the enum for a method's choices. */
type EnumOf = (stem: string, flag: string, choices: string[]) => string;

/** A module: declare it with `mod`. */
export function rustBuilder(root: ReadNode): string {
  const builders = buildersOf(root, LANGUAGE);
  const typeNames = new UniqueNames(["AsRef", ...builders.map(({ stem }) => `${stem}Builder`)]);
  const enums: string[] = [];
  const enumOf: EnumOf = (stem, flag, choices) => {
    const name = typeNames.take(stem + pascalCase(wordsOf(flag), "option"));
    enums.push(enumNamed(name, choices));
    return name;
  };
  const name = `${builders[0].stem}Builder`;
  const start = `impl ${name} {
    pub fn new() -> Self {
        Self { words: vec![${root.path.map((word) => `${quote(word)}.to_string()`).join(", ")}] }
    }
}

/// The same as \`${name}::new()\`.
#[allow(non_snake_case)]
pub fn ${name}() -> ${name} {
    ${name}::new()
}`;
  const structs = builders.map((builder) => structOf(builder, enumOf));
  return `${[`// ${HEADER}`, RUNTIME, start, ...structs, ...enums].join("\n\n")}\n`;
}

function structOf({ stem, doc, methods }: Builder, enumOf: EnumOf): string {
  const declaration = `builder! {\n    /// ${doc}\n    ${stem}Builder\n}`;
  const body = methods.map((method) => methodOf(method, stem, enumOf).replace(/^/gm, "    ")).join("\n\n");
  return body ? `${declaration}\n\nimpl ${stem}Builder {\n${body}\n}` : declaration;
}

function methodOf({ name, word, doc, leadsTo, parameter }: Method, stem: string, enumOf: EnumOf): string {
  const define = (parameters: string, result: string): string =>
    `/// ${doc}\npub fn ${name}(self${parameters}) -> ${leadsTo ? `${leadsTo}Builder` : "Self"} {\n    ${result}\n}`;
  const withFlag = `self.arg(${quote(word)})`;
  if (leadsTo) return define("", `${leadsTo}Builder { words: ${withFlag}.words }`);
  if (!parameter) return define("", withFlag);
  const { type, choices, attachTo } = parameter;
  const written =
    type === "choice" ? enumOf(stem, word, choices) : type === "number" ? "impl Number" : "impl AsRef<str>";
  const value = type === "string" ? "value.as_ref()" : "value";
  const result = attachTo ? `self.arg(format!("{}{}", ${quote(attachTo)}, ${value}))` : `${withFlag}.arg(${value})`;
  return define(`, value: ${written}`, result);
}

function enumNamed(name: string, choices: string[]): string {
  const variants = new UniqueNames();
  const rows = choices.map((choice) => {
    const variant = variants.take(pascalCase(wordsOf(choice), "value").replace(/^Self$/, "Self_"));
    return `    ${variant} => ${quote(choice)},`;
  });
  return `choices!(${name} {\n${rows.join("\n")}\n});`;
}

function quote(text: string): string {
  const escaped = text
    .replace(/["\\]/g, "\\$&")
    .replace(/[^ -~]/gu, (mark) => `\\u{${mark.codePointAt(0)?.toString(16)}}`);
  return `"${escaped}"`;
}
