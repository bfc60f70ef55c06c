create table note (
  id varchar(36) primary key,
  text varchar(1000) not null
);
