// Lists a command's flags: node list-flags.mjs git push
import { openHelpv } from "helpv";

const helpv = await openHelpv();
try {
  const { options } = await helpv.spec(process.argv.slice(2));
  for (const { flags, value } of options) console.log(flags.join(", ") + (value ? ` <${value.name}>` : ""));
} finally {
  await helpv.close();
}
