-- The application makes the ids, so that this SQL suits SQLite and PostgreSQL alike.
create table book (
  id varchar(36) primary key,
  title varchar(200) not null,
  author varchar(200) not null
);
