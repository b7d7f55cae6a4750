// Runs before the first paint, so that a link never shows the prerendered example's numbers.
if (location.hash.startsWith("#m=")) document.documentElement.classList.add("opening");
