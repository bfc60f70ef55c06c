# yaml-language-server: $schema=./application.schema.json

notes:
  page-size: 50

vernal:
  datasource:
    # Values are read alike on SQLite, PostgreSQL and MySQL.
    portable: true
    # Without a URL, the database is SQLite in memory.
    # url: sqlite:data/app.db
