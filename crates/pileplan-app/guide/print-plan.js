// A plan on paper: one round to a page.
