export { withLauncherLook as default } from '../layouts/styleLauncher';
