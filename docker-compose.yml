# Typemark on PostgreSQL and Redis. Its settings and secrets come from .env: see docs/operations.md.
name: typemark

x-typemark: &typemark
  build: .
  init: true
  restart: unless-stopped
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  env_file: .env
  environment:
    TYPEMARK_URL: ${TYPEMARK_URL:?the address that users type}
    TYPEMARK_SECRET_KEY: ${TYPEMARK_SECRET_KEY:?see docs/operations.md}
    TYPEMARK_ENCRYPTION_KEYS: ${TYPEMARK_ENCRYPTION_KEYS:?see docs/operations.md}
    TYPEMARK_LOG_LEVEL: ${TYPEMARK_LOG_LEVEL:-info}
    DATABASE_URL: postgres://typemark:${POSTGRES_PASSWORD:?see docs/operations.md}@postgres/typemark
    CELERY_BROKER_URL: redis://:${REDIS_PASSWORD:?see docs/operations.md}@redis/0
  volumes:
    - data:/data
  depends_on:
    migrate: {condition: service_completed_successfully}
    redis: {condition: service_healthy}
  healthcheck:
    test: [CMD, typemark, check]
    interval: 60s
    timeout: 30s

services:
  migrate:
    <<: *typemark
    command: [migrate]
    restart: "no"
    depends_on:
      postgres: {condition: service_healthy}
    healthcheck: {disable: true}

  # Only on request, before the first `up`: docker compose run --rm -T restore < typemark.zip
  restore:
    <<: *typemark
    profiles: [restore]
    command: [restore, "-"]
    restart: "no"
    depends_on:
      postgres: {condition: service_healthy}
    healthcheck: {disable: true}

  web:
    <<: *typemark
    command: [web, --host, 0.0.0.0, --port, "8000", --processes, "4"]
    # Loopback only: a proxy on this host ends TLS.
    ports: ["127.0.0.1:8000:8000"]
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/readyz', timeout=9)"]
      interval: 15s
      timeout: 10s

  calculations:
    <<: *typemark
    command: [worker, --queues, calculations]

  documents:
    <<: *typemark
    command: [worker, --queues, documents]

  messages:
    <<: *typemark
    command: [worker, --queues, messages]

  scheduler:
    <<: *typemark
    command: [scheduler]

  postgres:
    image: postgres:15-bookworm
    user: postgres
    restart: unless-stopped
    environment:
      POSTGRES_USER: typemark
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?see docs/operations.md}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, typemark]
      interval: 5s
      retries: 12

  redis:
    image: redis:7.0-bookworm
    user: redis
    restart: unless-stopped
    # Nothing is kept on disk: every job is a row in PostgreSQL, and the scheduler queues it again.
    command: [redis-server, --save, "", --requirepass, "${REDIS_PASSWORD:?see docs/operations.md}"]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?see docs/operations.md}
    healthcheck:
      test: [CMD-SHELL, "redis-cli ping | grep -q PONG"]
      interval: 5s
      retries: 12

volumes:
  data:
  postgres:
