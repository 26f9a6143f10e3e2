/** Tests that start a real process run the bundle, so it is built first. */
export default async function build() {
  await import("../../scripts/build.ts");
}
