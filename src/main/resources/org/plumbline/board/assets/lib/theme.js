const prefersDark = matchMedia('(prefers-color-scheme: dark)');

/** Follows the device's light or dark setting. A wall display is always dark, for the night. */
export function applyTheme(alwaysDark = false) {
  const apply = () => document.documentElement.classList.toggle('dark', alwaysDark || prefersDark.matches);
  prefersDark.onchange = apply;
  apply();
}
