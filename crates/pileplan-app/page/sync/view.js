// What the page says of the command: the way to a phone, and whether jobs are reaching it.

import { qrCode } from "../common/qr.js";
import { h, hint, numbered } from "../common/ui.js";

/** @import { View } from "../common/ui.js" */
/** @import { Sync } from "../state.d.ts" */

export const PHONE_TITLE = "Deal from your phone";

/** @type {(sync: Sync) => View} */
export function phoneView({ phoneCode }) {
  if (!phoneCode) {
    return numbered(
      [
        "In the terminal, stop Pileplan with Ctrl-C. Your jobs are kept.",
        ["Start it again with ", h("code", "--phone"), " at the end, as in ", h("code", "pileplan app --phone"), "."],
        "Scan the code that appears here.",
      ],
      { class: "phone-steps" },
    );
  }
  const words = h("div", h("p", "Scan this with your phone’s camera."), hint("The phone must be on the same Wi-Fi as this computer."));
  return h("div.scan", qrCode(phoneCode, "The QR code for your phone"), words);
}

/** Nothing while all is well. @type {(sync: Sync) => View} */
export const refusalView = ({ status, reason }) => status === "refused" && h("p", { class: "warning unkept", role: "status" }, reason);

/** @type {(sync: Sync) => View} */
export const offlineView = ({ status }) =>
  status === "offline" &&
  h("p", { class: "warning unkept", role: "status" }, "Pileplan is out of reach. This browser keeps your place, and will catch up.");
