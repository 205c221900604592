# Popsmith on PostgreSQL. Put PUBLIC_URL, POPSMITH_ADMIN_TOKEN and POSTGRES_PASSWORD in a file named .env beside
# this one, and run `docker compose up -d --build`. `openssl rand -hex 32` makes a secret that is safe in a URL.
services:
  popsmith:
    build: .
    restart: unless-stopped
    # Open requests get 15 seconds, and deliveries 10 more.
    stop_grace_period: 30s
    # Only a proxy on this machine, such as deploy/nginx.conf, can reach the server.
    ports:
      - '127.0.0.1:4202:4202'
    # Any other setting in that file, such as SMTP_URL, is passed on too.
    env_file: .env
    environment:
      PUBLIC_URL: ${PUBLIC_URL:?Set PUBLIC_URL in .env}
      POPSMITH_ADMIN_TOKEN: ${POPSMITH_ADMIN_TOKEN:?Set POPSMITH_ADMIN_TOKEN in .env}
      DATABASE_URL: postgres://popsmith:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}@postgres/popsmith
      # The proxy's requests arrive from the private address of Docker's gateway.
      POPSMITH_TRUST_PROXY: ${POPSMITH_TRUST_PROXY:-uniquelocal}
    volumes:
      - files:/data
    depends_on:
      postgres:
        condition: service_healthy

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: popsmith
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # While it sets itself up, PostgreSQL answers on its socket alone.
      test: ['CMD', 'pg_isready', '--host=127.0.0.1', '--username=popsmith']
      interval: 5s
      retries: 12

volumes:
  files:
  database:
