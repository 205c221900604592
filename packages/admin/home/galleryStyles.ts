import { css } from 'lit';

export const galleryStyles = css`
  .tools {
    justify-content: space-between;
  }

  @media (max-width: 600px) {
    .goals.goals {
      flex-wrap: nowrap;
      margin: -4px;
      padding: 4px;
      overflow-x: auto;
    }
  }

  .goals button {
    border-color: var(--ui-line);
    border-radius: 999px;

    &[aria-pressed='true'] {
      border-color: var(--ui-accent);
      background: var(--ui-accent-soft);
      color: var(--ui-accent-strong);
    }
  }

  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(196px, 45%), 1fr));
    gap: 20px 16px;
    margin: 0;
    padding: 0;
    list-style: none;
  }

  /* One row that scrolls sideways, so that the list of widgets stays in sight. */
  ul.shelf {
    grid-auto-columns: min(196px, 44%);
    grid-auto-flow: column;
    grid-template-columns: none;
    margin: -4px;
    padding: 4px 4px 12px;
    overflow-x: auto;
    scrollbar-width: thin;
  }

  li {
    position: relative;
    min-width: 0;
  }

  .picture {
    display: grid;
    place-items: center;
    aspect-ratio: 1.25;
    border: 1px solid var(--ui-line);
    border-radius: 12px;
    transition:
      box-shadow 0.15s,
      border-color 0.15s;
  }

  div.picture {
    border: 1px dashed var(--ui-border);
    background: var(--ui-surface);
    color: var(--ui-accent);
  }

  li:is(:hover, :focus-within) .picture {
    border-color: var(--ui-accent);
    box-shadow: 0 6px 18px -6px rgb(79 70 229 / 0.4);
  }

  .name {
    max-width: 100%;
    min-height: 28px;
    padding: 8px 2px 0;
    border: 0;
    background: none;
    font-size: 13px;
    font-weight: 600;
    text-align: start;

    /* The whole card is the button's target. */
    &::after {
      position: absolute;
      inset: 0;
      content: '';
    }
  }

  .facts {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    padding-inline-start: 2px;
  }

  .facts button {
    position: relative;
    min-height: 28px;
    padding: 0 6px;
    color: var(--ui-accent);
    font-size: 12px;
  }
`;
