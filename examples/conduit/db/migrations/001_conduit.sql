-- The application makes the ids, so that this SQL suits SQLite and PostgreSQL alike.
create table account (
  id varchar(36) primary key,
  username varchar(100) not null unique,
  email varchar(254) not null unique,
  password_hash text not null,
  bio text not null,
  image text not null
);

create table follow (
  follower_id varchar(36) not null references account (id),
  followed_id varchar(36) not null references account (id),
  primary key (follower_id, followed_id)
);

create table article (
  id varchar(36) primary key,
  slug varchar(300) not null unique,
  title text not null,
  description text not null,
  body text not null,
  author_id varchar(36) not null references account (id),
  created_at timestamp not null,
  updated_at timestamp not null
);
create index article_by_time on article (created_at);

create table tag (
  article_id varchar(36) not null references article (id) on delete cascade,
  name varchar(100) not null,
  primary key (article_id, name)
);
create index tag_by_name on tag (name);

create table favorite (
  article_id varchar(36) not null references article (id) on delete cascade,
  account_id varchar(36) not null references account (id),
  primary key (article_id, account_id)
);

-- The API wants a comment's id to be a number, which each article counts for itself.
create table comment_count (
  article_id varchar(36) primary key references article (id) on delete cascade,
  last_id integer not null
);

create table comment (
  article_id varchar(36) not null references article (id) on delete cascade,
  id integer not null,
  body text not null,
  author_id varchar(36) not null references account (id),
  created_at timestamp not null,
  primary key (article_id, id)
);
