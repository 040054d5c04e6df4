// Switches language without loading a page. Without this script, the switcher's links work all the same.
async function show(url) {
  // Asking for HTML makes this a navigation, which the server answers with the locale's cookie.
  const response = await fetch(url, { headers: { Accept: "text/html" } });
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const versions = "link[rel=canonical], link[hreflang]";
  document.querySelectorAll(versions).forEach((link) => link.remove());
  document.head.append(...page.querySelectorAll(versions));
  document.documentElement.lang = page.documentElement.lang;
  document.documentElement.dir = page.documentElement.dir;
  document.title = page.title;
  document.body.replaceWith(page.body);
  return response.url;
}

const current = () => document.querySelector(".langpath-switcher a[aria-current]");

document.addEventListener("click", async (event) => {
  const link = event.target.closest(".langpath-switcher a");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  // The address alone may name no language, so each history entry keeps its switcher link.
  history.replaceState({ link: current().href }, "");
  try {
    history.pushState({ link: link.href }, "", await show(link.href));
    current().focus();
  } catch {
    location.assign(link.href);
  }
});

addEventListener("popstate", ({ state }) => {
  if (state?.link) show(state.link).catch(() => location.replace(state.link));
});
