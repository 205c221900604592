import { css } from 'lit';
import { adminStyles } from '../shared/adminStyles';
import { avatarStyles } from '../shared/avatar';

/** A card's rows, each with an avatar, two lines and a button. Unlike a table, they fit a phone. */
export const listStyles = css`
  ${adminStyles}
  ${avatarStyles}

  ul {
    margin: 0;
    padding: 0;
  }

  li {
    display: flex;
    gap: 12px;
    align-items: center;
    padding: 11px 20px;
    border-top: 1px solid var(--ui-line);

    & > div {
      flex: 1;
      min-width: 0;
      overflow-wrap: anywhere;
    }

    & strong {
      font-weight: 600;
    }
  }

  .avatar {
    width: 34px;
    height: 34px;
    font-size: 14px;
  }

  .facts {
    display: flex;
    flex-wrap: wrap;
    gap: 0 14px;
    align-items: center;
    margin-top: 1px;
    color: var(--ui-muted);
    font-size: 13px;
  }
`;
