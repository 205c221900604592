import { css } from 'lit';

export const inputStyles = css`
  select {
    text-overflow: ellipsis;
    cursor: pointer;
  }

  textarea {
    min-height: 56px;
    max-height: 240px;
    field-sizing: content;
  }

  button.small {
    width: 26px;
    min-height: 28px;
    color: var(--ui-muted);

    &[aria-pressed='true'] {
      color: var(--ui-accent);
    }
  }

  button.link {
    min-height: 24px;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    text-decoration: underline;
  }

  button.add {
    padding: 0 6px;
    border-style: dashed;
    color: var(--ui-accent);
    white-space: nowrap;
  }

  .segmented > button {
    min-width: 24px;
    padding: 0 4px;
    font-size: 12px;
  }

  .toggle {
    display: flex;
    gap: 8px;
    align-items: center;
    justify-content: space-between;
    min-height: 26px;
    cursor: pointer;
  }

  .chips {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    margin: 0;
    padding: 0;
    list-style: none;

    & > li {
      display: flex;
      align-items: center;
      min-width: 0;
      padding-inline-start: 8px;
      border-radius: var(--ui-radius);
      background: var(--ui-accent-soft);
      overflow-wrap: anywhere;
    }

    & button {
      flex: none;
    }
  }

  .with-unit {
    position: relative;
    display: block;

    &:has(.unit) input {
      padding-right: 26px;
    }

    & input {
      appearance: textfield;
    }

    & ::-webkit-inner-spin-button {
      appearance: none;
    }
  }

  .unit {
    position: absolute;
    top: 50%;
    right: 8px;
    color: var(--ui-muted);
    font-size: 11px;
    translate: 0 -50%;
    pointer-events: none;
  }

  .captioned {
    display: grid;
    align-self: start;
    gap: 2px;
    color: var(--ui-muted);
    font-size: 11px;
    line-height: 1.2;
    text-align: center;

    & input {
      padding: 0 4px;
      font-size: 13px;
      text-align: center;
    }
  }

  .item-buttons {
    display: flex;

    & > [aria-disabled='true']:first-child:has(+ [aria-disabled='true']),
    & > [aria-disabled='true'] + [aria-disabled='true'] {
      display: none;
    }
  }

  .alphabetical .item-buttons > :not(:last-child) {
    display: none;
  }

  .option {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 3px 4px;
    align-items: center;

    & > input ~ input {
      min-height: 26px;
      margin-bottom: 6px;
      background: var(--ui-sunken);
      font: 12px var(--ui-mono);
    }
  }

  .option-pictures {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 6px;

    & > button {
      display: grid;
      grid-template: 48px auto / minmax(0, 1fr);
      gap: 2px;
      place-items: center;
      padding: 3px;
      font-size: 11px;
    }

    & > [aria-expanded='true'] {
      border-color: var(--ui-accent);
    }

    & :is(img, span) {
      width: 100%;
      max-height: 48px;
      border-radius: 4px;
      object-fit: cover;
    }
  }

  .found {
    display: flex;
    gap: 8px;
    justify-content: space-between;
    margin: 0;
    overflow-wrap: anywhere;
  }

  .icon-tiles {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;

    & > button {
      height: 42px;
      padding: 0 8px;
    }

    & > [aria-pressed='true'] {
      border-color: var(--ui-accent);
      background: var(--ui-accent-soft);
      box-shadow: 0 0 0 1px var(--ui-accent);
    }
  }

  .image-drop {
    position: relative;
    display: grid;
    place-items: center;
    height: 96px;
    overflow: hidden;
    border: 1px dashed var(--ui-border);
    border-radius: var(--ui-radius);
    background: var(--ui-sunken);

    &:has(:focus-visible) {
      outline: 2px solid var(--ui-accent);
    }

    & img {
      position: absolute;
      width: 100%;
      height: 100%;
      object-fit: contain;
    }

    & img + .button {
      position: absolute;
      right: 6px;
      bottom: 6px;
    }
  }

  ps-rich-text {
    border: 1px solid var(--ui-border);
    border-radius: var(--ui-radius);
    background: var(--ui-surface);

    &:has([contenteditable]:focus) {
      border-color: var(--ui-accent);
      outline: 1px solid var(--ui-accent);
    }

    & .toolbar {
      display: flex;
      padding: 2px;
      border-bottom: 1px solid var(--ui-line);
    }

    & [contenteditable] {
      min-height: 56px;
      max-height: 240px;
      padding: 6px 9px;
      overflow: auto;
      outline: 0;
      overflow-wrap: anywhere;
      /* A document's own markup cannot draw outside the box. */
      contain: paint;

      &:empty::before {
        content: attr(aria-placeholder);
        color: var(--ui-muted);
      }
    }
  }
`;
