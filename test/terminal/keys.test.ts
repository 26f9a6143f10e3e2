import { expect, test, vi } from "vitest";
import { type Key, keyDecoder } from "../../src/terminal/keys.ts";

function decode(...chunks: (string | Buffer)[]) {
  const keys: Key[] = [];
  chunks.forEach(keyDecoder((key) => keys.push(key)));
  return keys;
}

test.each([
  ["jG 語😀", "j G Space 語 😀"],
  ["\r\n\t\x7f\b", "Enter Enter Tab Backspace Backspace"],
  ["\x04\x1bx\x1bX", "Ctrl-d Alt-x Alt-X"],
  ["\x1b[A\x1bOB\x1b[1;2A\x1b[Z", "Up Down Shift-Up Shift-Tab"],
  ["\x1b[5~\x1b[6~\x1b[1~\x1b[F\x1bOP", "PageUp PageDown Home End F1"],
  ["\x1b[<64;10;5M\x1b[<0;1;1M\x1b[<0;1;1m\x1b[<65;120;40Mq", "WheelUp WheelDown q"],
])("%j is %s", (bytes, names) =>
  expect(
    decode(bytes)
      .map(({ name }) => name)
      .join(" "),
  ).toBe(names),
);

test("a paste is one key, cleaned, however its bytes are split", () => {
  const bytes = [...Buffer.from("\x1b[200~é\r\n\x1b[31mb\x03\rc\x1b[201~")].map((byte) => Buffer.from([byte]));
  expect(decode(...bytes)).toMatchObject([{ name: "Paste", text: "é\nb\nc" }]);
});

test("Escape alone is a key once nothing follows", async () => {
  const keys = decode("\x1b");
  await vi.waitFor(() => expect(keys).toMatchObject([{ name: "Escape" }]));
});
