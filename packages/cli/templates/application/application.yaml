# yaml-language-server: $schema=./application.schema.json

notes:
  page-size: 50

# Without a URL, the database is SQLite in memory.
# vernal:
#   datasource:
#     url: sqlite:data/app.db
