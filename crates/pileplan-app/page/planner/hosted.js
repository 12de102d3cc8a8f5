/** Whether the page is on a static host, and not served by `pileplan app`. `cargo site` makes this true. */
export const IS_HOSTED = Boolean(false);
