/** The error element of this style: an icon that CSS hides until the SDK reveals it. */
export const badge = (className) => `
  <div class="${className}">
    <svg width="20" height="20" viewBox="0 0 20 20">
      <circle cx="10" cy="10" r="9" fill="#d91c1c" />
      <path d="M10 5v6m0 3v1" stroke="#fff" stroke-width="2" stroke-linecap="round" />
    </svg>
  </div>`;

export const badgeCss = (className) => `
  .${className} {
    visibility: hidden;
    position: absolute;
    top: calc(50% - 10px);
    right: 10px;
    z-index: 1;
    display: flex;
    width: 20px;
    height: 20px;
    border-radius: 100%;
  }`;
