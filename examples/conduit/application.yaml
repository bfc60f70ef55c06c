server.cors.allowed-origins: '*'
management.endpoints.expose: prometheus

vernal:
  datasource:
    url: '${DATABASE_URL:sqlite::memory:}'
    portable: true
  # Set management.server.port to keep the metrics off the public port.
  security.permit: GET /actuator/prometheus
  security.jwt:
    scheme: Token
    secret: ${JWT_SECRET:${random.value}}

---
vernal:
  config.activate.on-profile: prod
  security.jwt.secret: ${JWT_SECRET}
