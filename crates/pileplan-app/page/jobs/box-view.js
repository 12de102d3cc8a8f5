// What the last screen of a job says of its box.

import { button, h, textBox, tickBox } from "../common/ui.js";
import { counted } from "../common/words.js";
import { LONGEST_NAME } from "../home/fields.js";
import { boxAt, changeBox, enterJob } from "./boxes.js";

/** @type {(job: import("../state.d.ts").Job) => import("../common/ui.js").View} */
export function endingView(job) {
  const { box: key = "", ticket = "", errand } = job.origin ?? {};
  const box = boxAt(key);
  if (!box) return undefined;
  if (!(ticket in box.entered)) return button(`Enter this in the list of “${box.name}”`, () => enterJob(job, true));
  const name = textBox(box.name, (text) => changeBox(key, { name: text }), { name: "boxName", maxlength: LONGEST_NAME });
  return (
    box.isListed &&
    h(
      "div.kept-box",
      h("label", `Pileplan remembers this box of ${counted(box.cards, "card")} as`, name),
      errand === "pull" &&
        tickBox("I will put these cards back, so keep them in its list", !box.entered[ticket], (isBack) => enterJob(job, !isBack), {
          name: "putBack",
        }),
    )
  );
}
