import type { Site } from '@claspo/common/api/sites';
import { t } from '@popsmith/ui/i18n/t';

export type Platform = 'html' | 'tagManager' | 'wordpress' | 'shopify' | 'next';

export const platformNames = (): Record<Platform, string> => ({
  html: 'HTML',
  tagManager: t('Tag manager'),
  wordpress: 'WordPress',
  shopify: 'Shopify',
  next: 'Next.js',
});

export function installSteps(platform: Platform, { embedUrl }: Site): { steps: string[]; code?: string } {
  switch (platform) {
    case 'html':
      return {
        steps: [
          t('Open the template that all your pages share.'),
          t('Paste the snippet just before </head>, and publish the change.'),
        ],
      };
    case 'tagManager':
      return {
        steps: [
          t('In Google Tag Manager, open Tags, press New and choose Custom HTML.'),
          t('Paste the snippet, and choose the trigger All Pages.'),
          t('Save the tag, then press Submit and Publish.'),
        ],
      };
    case 'wordpress':
      return {
        steps: [
          t('Install a plug-in that adds code to the header, such as WPCode.'),
          t('Paste the snippet into its Header box, and save.'),
          t(
            'If a caching plug-in combines or copies scripts, exclude /embed/ from it, so that changes arrive at once.',
          ),
        ],
      };
    case 'shopify':
      return {
        steps: [
          t('Open Online Store, then Themes, and choose Edit code in your theme’s menu.'),
          t('In layout/theme.liquid, paste the snippet just before </head>, and save.'),
          t('Do this again when you switch themes. Shopify’s checkout runs no theme code.'),
        ],
      };
    case 'next':
      return {
        steps: [
          t('Add this to app/layout.tsx or pages/_app.tsx, with the script after the page’s content.'),
          t('Deploy. Widgets follow the router by themselves.'),
        ],
        code: `import Script from 'next/script';\n\n<Script src="${embedUrl}" />`,
      };
  }
}
