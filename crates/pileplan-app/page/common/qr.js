// A QR code, which is black on white in every theme.

import { h } from "./ui.js";

/** @type {(code: import("../rust.d.ts").QrCode, label: string) => import("./ui.js").View} */
export const qrCode = ({ size, path }, label) =>
  h(
    "svg",
    { class: "qr", viewBox: `0 0 ${size} ${size}`, role: "img", "aria-label": label, "shape-rendering": "crispEdges" },
    h("rect", { width: size, height: size, fill: "white" }),
    h("path", { d: path, fill: "black" }),
  );
