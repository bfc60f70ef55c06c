server:
  port: 0
