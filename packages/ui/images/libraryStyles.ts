import { css } from 'lit';

export const libraryStyles = css`
  .notice {
    margin-bottom: 10px;
  }

  .library {
    display: flex;
    gap: 20px;
    height: min(500px, 100dvh - 180px);

    & ul {
      margin: 0;
      padding: 0;
      list-style: none;
    }
  }

  .empty {
    display: grid;
    flex: 1;
    gap: 10px;
    place-content: center;
    justify-items: center;
    padding: 20px;
    border-radius: var(--ui-radius);
    background: var(--ui-sunken);
    text-align: center;
  }

  .shelf {
    flex: 1;
    margin: -4px;
    padding: 4px;
    overflow: auto;
    text-align: center;

    & ul {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(116px, 1fr));
      gap: 8px;
      margin-bottom: 12px;
    }
  }

  /* Shows which parts of a picture are transparent. It is grey, so that a white logo shows as well as a black one. */
  .checked {
    background: repeating-conic-gradient(#b4b4bf 0 25%, #c6c6cf 0 50%) 0 0 / 14px 14px;
  }

  button.tile {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
    width: 100%;
    height: auto;
    padding: 4px;
    border-color: transparent;
    box-shadow: none;
    font-size: 12px;
    font-weight: 400;

    &[aria-pressed='true'] {
      border-color: var(--ui-accent);
      background: var(--ui-accent-soft);
      box-shadow: 0 0 0 1px var(--ui-accent);
    }

    & img {
      width: 100%;
      aspect-ratio: 4 / 3;
      border-radius: 4px;
      object-fit: cover;
    }
  }

  .details {
    flex: 0 0 272px;
    align-content: start;
    overflow: hidden auto;

    &.empty {
      align-content: center;
    }
  }

  .stage {
    display: grid;
    place-items: center;
    padding: 12px;
    border-radius: var(--ui-radius);
    background: var(--ui-sunken);

    & img {
      display: block;
      max-width: 100%;
      max-height: 180px;
    }
  }

  .aim {
    position: relative;
    width: min(100%, 180px * var(--ratio));
    aspect-ratio: var(--ratio);
    cursor: crosshair;
    touch-action: none;

    & img {
      width: 100%;
      height: 100%;
    }
  }

  .aim button.point {
    position: absolute;
    width: 24px;
    min-width: 0;
    height: 24px;
    min-height: 0;
    padding: 0;
    border: 3px solid #fff;
    border-radius: 50%;
    background: color-mix(in srgb, var(--ui-accent) 70%, transparent);
    box-shadow: 0 0 0 1px #0006;
    cursor: grab;
    translate: -50% -50%;
  }

  .crops {
    display: flex;
    gap: 6px;

    & img {
      min-width: 0;
      height: 60px;
      border-radius: 4px;
      object-fit: cover;
    }

    & .band {
      flex: 1;
    }

    & .square {
      width: 60px;
    }

    & .column {
      width: 36px;
    }
  }

  .remove {
    justify-self: start;
    color: var(--ui-danger);
  }

  .upload {
    position: relative;
    margin-right: auto;

    &:has(:focus-visible) {
      outline: 2px solid var(--ui-accent);
    }
  }

  @media (max-width: 640px) {
    .library {
      flex-direction: column;
      height: auto;
    }

    .shelf {
      flex: none;
      max-height: 230px;

      & ul {
        grid-template-columns: repeat(3, minmax(0, 1fr));
      }
    }

    .details {
      flex: none;
    }

    .actions {
      position: sticky;
      bottom: -22px;
      margin: 8px 0 -22px;
      padding: 12px 0;
      background: var(--ui-surface);
    }
  }
`;
