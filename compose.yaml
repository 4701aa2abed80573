# The production shape on one machine, with a mail catcher in place of a mail server. See docs/operations.md.
x-registro: &registro
  build: .
  restart: unless-stopped
  # Every setting in .env reaches the service. Those below have a default, or are fixed by this file's ports.
  env_file: .env
  environment:
    HOST: 0.0.0.0
    PORT: 3000
    DATABASE_URL: ${DATABASE_URL:-postgres://registro:${POSTGRES_PASSWORD}@postgres/registro}
    # Without the colon, so that an empty MONGODB_URL in .env keeps the jobs in Postgres.
    MONGODB_URL: ${MONGODB_URL-mongodb://mongodb/registro}
    SMTP_URL: ${SMTP_URL:-smtp://mail:1025}
    JWT_SECRET: ${JWT_SECRET:?set it in .env}
    PUBLIC_URL: ${PUBLIC_URL:-http://localhost:3000}
  depends_on:
    postgres: { condition: service_healthy }
    mongodb: { condition: service_started }
    mail: { condition: service_started }

services:
  api:
    <<: *registro
    command: [serve, --no-worker]
    ports: ['127.0.0.1:3000:3000']
    healthcheck:
      test:
        [CMD, node, -e, "fetch('http://127.0.0.1:3000/health/ready').then((r) => process.exit(r.ok ? 0 : 1))"]

  worker:
    <<: *registro
    command: [worker]

  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: registro
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes: ['postgres:/var/lib/postgresql']
    healthcheck:
      # Over TCP, since the server that sets up a new database listens on its socket alone.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=registro]
      interval: 2s
      retries: 30

  mongodb:
    # MongoDB 8 is reported not to start on Linux 6.19 to 7.0.13 (SERVER-121912).
    image: mongo:7.0
    restart: unless-stopped
    # Named for the version, which cannot open a later one's files. Workers fill a new volume from Postgres.
    volumes: ['mongodb-7:/data/db']

  mail:
    image: axllent/mailpit:v1.27
    restart: unless-stopped
    ports: ['127.0.0.1:8025:8025']

volumes:
  postgres:
  mongodb-7:
