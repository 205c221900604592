import { css } from 'lit';

export const brandStyles = css`
  .heading {
    justify-content: space-between;
  }

  .columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
    gap: 20px;
    align-items: start;
  }

  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }

  .grid {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(170px, 100%), 1fr));
    gap: 14px;

    &.wider {
      grid-template-columns: repeat(auto-fill, minmax(min(240px, 100%), 1fr));
    }
  }

  .color {
    gap: 6px;

    & [type='color'] {
      flex: none;
      width: 40px;
      cursor: pointer;
    }
  }

  .logo img {
    width: 140px;
    height: 48px;
    padding: 4px;
    border-radius: 8px;
    background: repeating-conic-gradient(#b4b4bf 0 25%, #c6c6cf 0 50%) 0 0 / 12px 12px;
    object-fit: contain;
  }

  .preview {
    position: sticky;
    top: 20px;
    overflow: hidden;

    & ps-thumbnail {
      height: 480px;
    }
  }

  @media (width < 900px) {
    .columns {
      grid-template-columns: minmax(0, 1fr);
    }

    .preview {
      position: static;

      & ps-thumbnail {
        height: 340px;
      }
    }
  }
`;
