greeting:
  template: Welcome to the library, {name}!

library:
  loan-period: 21d

---
# Several instances on one PostgreSQL and one Redis.
vernal:
  config:
    activate:
      on-profile: prod
  datasource:
    url: ${DATABASE_URL}
  session:
    secret: ${SESSION_SECRET}
    redis:
      url: ${REDIS_URL}
