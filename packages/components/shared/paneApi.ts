import type { SelectOption } from '@claspo/common/manifest/controls';

declare module '@claspo/common/manifest/controls' {
  interface PaneControls {
    ADDRESS_COUNTRY: { label?: string; description?: string };
    PHONE_COUNTRY: { label?: string; description?: string };
    PHONE_COUNTRIES: { label?: string; description?: string };
    TIME_ZONE: { label?: string; description?: string };
  }
}

/** What the built-ins use of the pane's extension API. Components cannot import the editor. */
export interface MenuRegistry {
  registerControl(
    name: string,
    definition: {
      label: string;
      defaultValue?: string;
      multiple?: boolean;
      options(): SelectOption[] | Promise<SelectOption[]>;
    },
  ): void;
}
