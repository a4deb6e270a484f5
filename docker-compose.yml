# Two replicas behind one port, with their jobs in PostgreSQL. There are no default secrets:
#
#   printf 'FRIS_ACCESS_KEYS=%s\nPOSTGRES_PASSWORD=%s\n' $(openssl rand -hex 32) $(openssl rand -hex 32) > .env
#   docker compose up --build --wait
services:
  fris:
    build: .
    environment:
      FRIS_ACCESS_KEYS: ${FRIS_ACCESS_KEYS:?set an API key in .env, see docker-compose.yml}
      FRIS_ACCESS_REQUIREKEY: "true"
      SPRING_DATASOURCE_URL: jdbc:postgresql://postgres/fris
      SPRING_DATASOURCE_USERNAME: fris
      SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?set a database password in .env, see docker-compose.yml}
      SERVER_FORWARDHEADERSSTRATEGY: native
    deploy:
      replicas: 2
      resources:
        limits:
          cpus: "${FRIS_REPLICA_CPUS:-2}"
          memory: ${FRIS_REPLICA_MEMORY:-2g}
    depends_on:
      postgres:
        condition: service_healthy
    networks: [front, back]
    read_only: true
    tmpfs:
      - /tmp:size=64m
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    stop_grace_period: 90s
    restart: unless-stopped

  proxy:
    image: docker.io/nginxinc/nginx-unprivileged:1.28-alpine
    ports:
      - "${FRIS_PUBLISH:-127.0.0.1:8080}:8080"
    configs:
      - source: proxy
        target: /etc/nginx/conf.d/default.conf
    depends_on:
      fris:
        condition: service_healthy
    networks: [front]
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    stop_grace_period: 90s
    restart: unless-stopped

  postgres:
    image: docker.io/library/postgres:17-alpine
    environment:
      POSTGRES_DB: fris
      POSTGRES_USER: fris
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set a database password in .env, see docker-compose.yml}
    healthcheck:
      # Over TCP, which stays closed while the first start sets the database up.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=fris]
      interval: 3s
      retries: 20
    volumes:
      - jobs:/var/lib/postgresql/data
    networks: [back]
    restart: unless-stopped

networks:
  front:
  back:
    internal: true

volumes:
  jobs:

configs:
  proxy:
    content: |
      # Docker's DNS lists every replica. Asking it again and again follows restarts and scaling.
      resolver 127.0.0.11 valid=2s ipv6=off;
      server {
        listen 8080;
        server_tokens off;
        # The service limits size and pace itself, and can refuse before a body is sent.
        client_max_body_size 0;
        proxy_request_buffering off;
        proxy_http_version 1.1;
        proxy_connect_timeout 2s;
        proxy_read_timeout 10m;
        # The service logs each request, without the query.
        access_log off;
        location / {
          set $$replicas fris;
          proxy_pass http://$$replicas:8080;
          proxy_set_header Host $$http_host;
          proxy_set_header X-Forwarded-For $$remote_addr;
          proxy_set_header X-Forwarded-Host "";
        }
      }
