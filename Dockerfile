# Builds for amd64 and arm64 alike: nothing is compiled, and each native library comes ready-made for both.
ARG NODE_VERSION=22

# The full image has git, which a dependency on a git URL needs.
FROM node:${NODE_VERSION}-bookworm AS build
WORKDIR /app
COPY . .
RUN npm ci --include=dev --no-audit --no-fund
RUN node bin/popsmith.js build
# An .npmrc may hold a registry's token.
RUN npm prune --omit=dev --no-audit --no-fund && rm -rf node_modules/.cache .npmrc

FROM node:${NODE_VERSION}-bookworm-slim
ENV NODE_ENV=production HOST=0.0.0.0 PORT=4202 POPSMITH_DATA_DIR=/data
RUN install -d -o node -g node -m 700 /data
WORKDIR /app
COPY --from=build /app .
USER node
VOLUME /data
EXPOSE 4202
# Not /healthz/full: Swarm and Traefik drop an unhealthy container, and one with a full disk must still show widgets.
HEALTHCHECK --start-period=30s CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/healthz`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
# Node itself must get SIGTERM: npm would exit without waiting for open requests.
CMD ["node", "bin/popsmith.js", "serve"]
