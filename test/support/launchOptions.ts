import { findChromium } from '../../scripts/findChromium.cjs';

const DISABLED_FEATURES = [
  // Chromium renders its address bar's popups for each new window, also headless: most of a short test's time.
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,PreloadTopChromeWebUI',
  // The flag replaces Playwright's own, so these repeat what it switches off to keep the browser quiet.
  'AimEnabled,DestroyProfileOnBrowserClose,HttpsUpgrades,HttpsFirstBalancedModeAutoEnable,LensOverlay,MediaRouter',
  'NetworkTimeServiceQuerying,OptimizationHints,PaintHolding,PreconnectToSearch',
];

/** For tests and benchmarks alike. */
export const launchOptions = {
  executablePath: findChromium(),
  args: ['--disable-quic', '--disable-gpu', `--disable-features=${DISABLED_FEATURES.join()}`],
};
